/** Networks to start from. */
import { seededRandom } from "../../../src/model/random.ts";
import type { LinkState } from "../../client/link.ts";
import { FIGURE_1, graphOf } from "../network/sample-networks.ts";

export interface Example extends Pick<LinkState, "network" | "positions" | "reach"> {
  readonly label: string;
  /** What to try with it. */
  readonly hint: string;
}

/** Sensors in rows of eight, each somewhat off its place. */
function scatter(count: number): { name: string; x: number; y: number }[] {
  const random = seededRandom(4);
  const near = (step: number): number => Math.round(14 * step + 10 * random());
  return Array.from({ length: count }, (_, at) => ({ name: String(at + 1), x: near(at % 8), y: near(at >> 3) }));
}

export const EXAMPLES: readonly Example[] = [
  {
    label: "Figure 1 of the paper",
    hint: "Agents 2 and 3 observe alike and are observed alike, so they are one class.",
    network: FIGURE_1,
    positions: [
      [270, 0],
      [0, 0],
      [0, 270],
      [500, 135],
      [270, 270],
    ],
  },
  {
    label: "A link that hurts",
    hint: "Under covering welfare, let agent 2 observe agent 4 too, and watch the guarantee.",
    network: graphOf(["23", "3", "4", "23"]),
    positions: [
      [0, 135],
      [240, 0],
      [240, 270],
      [480, 135],
    ],
  },
  {
    label: "A team of 63, in classes",
    hint: "Each shape is a class. Select one to change its size.",
    network: {
      type: "classes",
      classes: [
        { name: "Base", size: 3, observes: ["Base", "Drones", "Rovers"] },
        { name: "Drones", size: 20, observes: ["Base", "Drones"] },
        { name: "Rovers", size: 40, observes: ["Drones", "Rovers"] },
      ],
    },
    positions: [
      [200, 0],
      [0, 240],
      [400, 240],
    ],
  },
  {
    label: "A field of 40 sensors",
    hint: "Only nearby sensors share a target. Change the radio range, or set the reach to no limit.",
    network: { type: "positions", agents: scatter(40), range: 18 },
    reach: { range: 10 },
  },
];

/** What the designer shows when its address holds no problem. */
export const FIRST_STATE: LinkState = {
  network: EXAMPLES[0].network,
  positions: EXAMPLES[0].positions,
  welfare: { type: "covering" },
};
