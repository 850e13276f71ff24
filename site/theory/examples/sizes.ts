/** How large the programs of some networks are. */
import { countStates, shapeOf } from "../../../src/model/classes.ts";
import { formatCount } from "../../../src/model/errors.ts";
import type { NetworkSpec } from "../../../src/model/request.ts";
import { countTuples } from "../../../src/solve/written-tuples.ts";
import { networkOfSpec } from "../../components/network/networks.ts";
import { complete, FIGURE_1 } from "../../components/network/sample-networks.ts";
import type { Table } from "../table.ts";

export function sizeOf(spec: NetworkSpec): Record<"classes" | "tuples" | "reduced" | "states", string> {
  const shape = shapeOf(networkOfSpec(spec));
  return {
    classes: formatCount(shape.sizes.length),
    tuples: formatCount(countTuples(shape, false)),
    reduced: formatCount(countTuples(shape, true)),
    states: formatCount(countStates(shape)),
  };
}

const NETWORKS: [string, NetworkSpec][] = [
  ["Figure 1", FIGURE_1],
  ["Complete, 100 agents", complete(100)],
  ["100 agents, 10 blind", { type: "blind", agents: 100, affected: 10 }],
  ["Ring of 10", { type: "ring", agents: 10 }],
  ["Ring of 20", { type: "ring", agents: 20 }],
];

const sizes = NETWORKS.map(([name, spec]) => ({ name, ...sizeOf(spec) }));

export const tupleCounts: Table = {
  caption: "The number of tuples depends on the classes far more than on the agents.",
  head: ["Network", "Classes", "Tuples in $I$"],
  rows: sizes.map(({ name, classes, tuples }) => [name, classes, tuples]),
};

export const stateCounts: Table = {
  caption: "The rows of the program as the paper writes it, and the states that one pass visits.",
  head: ["Network", "Rows in $I_R$", "States"],
  rows: sizes.map(({ name, reduced, states }) => [name, reduced, states]),
};
