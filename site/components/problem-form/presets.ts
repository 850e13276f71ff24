/** Networks to start from, and the kinds of welfare. */
import type { LinkState } from "../../client/link.ts";
import { FIGURE_1, graphOf } from "../network/sample-networks.ts";

export interface Example extends Pick<LinkState, "network" | "positions"> {
  readonly label: string;
  /** What to try with it. */
  readonly hint: string;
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
];

/** What the designer shows when its address holds no problem. */
export const FIRST_STATE: LinkState = {
  network: EXAMPLES[0].network,
  positions: EXAMPLES[0].positions,
  welfare: { type: "covering" },
};

export const FAMILIES: Readonly<Record<string, { readonly label: string; readonly hint: string }>> = {
  complete: { label: "Complete", hint: "Every agent observes every other." },
  empty: { label: "Empty", hint: "No agent observes another." },
  ring: { label: "Ring", hint: "Each agent observes its two neighbours." },
  path: { label: "Path", hint: "A ring with one link cut." },
  star: { label: "Star", hint: "Agent 1 observes all, and the others observe only agent 1." },
  sequential: { label: "Sequential", hint: "Each agent observes all earlier ones." },
  grid: { label: "Grid", hint: "Each agent observes up to four neighbours." },
  blind: { label: "Blind agents", hint: "A complete network whose first agents observe no other." },
  isolated: {
    label: "Isolated agents",
    hint: "A complete network whose first agents neither observe nor are observed.",
  },
};

interface WelfareKind {
  readonly label: string;
  readonly field?: string;
  readonly hint: string;
}

export const WELFARES: Readonly<Record<string, WelfareKind>> = {
  covering: { label: "Covering: w(j) = 1", hint: "One agent is enough, and more add nothing." },
  power: { label: "Power: w(j) = jᵈ", field: "Exponent, d", hint: "Below 1, each further agent adds less." },
  detection: {
    label: "Detection: w(j) = 1 − (1 − p)ʲ",
    field: "Probability, p",
    hint: "Each agent succeeds with this chance.",
  },
  capped: { label: "Capped: w(j) = min(j, c)", field: "Cap, c", hint: "Agents past the cap add nothing." },
  table: { label: "Your own table", field: "w(1), w(2), …", hint: "A positive number for each count of agents." },
};
