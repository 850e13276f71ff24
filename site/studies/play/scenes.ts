import { FULL_RANGE, randomMap, type Scene } from "./scene.ts";

export interface Example {
  readonly label: string;
  readonly hint: string;
  readonly scene: Scene;
}

const usual = { sensing: 150, cuts: [], probability: 0.8, dynamics: "best-response", seed: 1 } as const;

export const EXAMPLES: readonly Example[] = [
  {
    label: "The design pays off",
    hint: "This map was chosen to favour the design. Under marginal contribution, two sensors out of range of each other end on one target, and a rich one goes unwatched.",
    scene: { ...usual, ...randomMap(58), range: 200 },
  },
  {
    label: "Marginal contribution wins",
    hint: "A better guarantee is a better worst case over all maps. On this one, the simple rule ends higher.",
    scene: { ...usual, ...randomMap(47), range: 150 },
  },
  {
    label: "Nobody settles",
    hint: "Three links run one way, in a circle, and there is no pure equilibrium. Try no-regret learning.",
    scene: {
      ...usual,
      ...randomMap(18),
      range: 190,
      cuts: [
        [5, 4],
        [6, 5],
        [4, 6],
      ],
    },
  },
  {
    label: "Radio silence",
    hint: "With no links, each sensor takes its best target whatever the tables say. Raise the range.",
    scene: { ...usual, ...randomMap(58), range: 0 },
  },
  {
    label: "All in range",
    hint: "Here the optimum is always an equilibrium of marginal contribution, but so are some worse profiles.",
    scene: { ...usual, ...randomMap(19), range: FULL_RANGE },
  },
];
