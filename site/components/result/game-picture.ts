/** The worst-case game as a grid: a column for each resource, and a row for each agent or class that may use it. */
import { plural } from "../../../src/formats/display.ts";
import { classIndices, type Network } from "../../../src/model/network.ts";
import type { Result } from "../../../src/model/result.ts";
import { welfareValues } from "../../../src/model/welfare.ts";
import { layOutGame } from "../../../src/proof/lay-out-game.ts";
import type { WeightedTuple } from "../../../src/proof/tuples.ts";
import { className } from "../chart/marks.tsx";
import { networkOfResult } from "../network/networks.ts";

export interface Row {
  readonly name: string;
  /** Its class. */
  readonly index: number;
}

/** One value at the equilibrium and one at the optimum. */
export type Both<Value> = readonly [equilibrium: Value, optimum: Value];

export interface Column {
  readonly value: number;
  /** How many agents of each row use it. */
  readonly users: Both<readonly number[]>;
  /** w of all its users. */
  readonly w: Both<number>;
}

export interface GamePicture {
  /** Otherwise rows are classes, and a column holds all the resources of one type. */
  readonly byAgent: boolean;
  readonly rows: readonly Row[];
  /** The most crowded at the equilibrium come first. */
  readonly columns: readonly Column[];
  /** Of the whole game, with the columns that are left out. */
  readonly welfare: Both<number>;
  /** Says which columns are too thin to draw. Empty if all are drawn. */
  readonly omitted: string;
}

const MOST_AGENTS = 24;
const MOST_COLUMNS = 96;

/** A column with less than this share of the value and of both welfares could not be seen. */
const LEAST_SHARE = 5e-4;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

type Grid = Pick<GamePicture, "byAgent" | "rows"> & { readonly columns: readonly Omit<Column, "w">[] };

function gridOfAgents(network: Network, tuples: readonly WeightedTuple[]): Grid {
  const { resources, agents } = layOutGame(network, tuples);
  const order = network.classes.flatMap(({ members }) => members);
  const classes = classIndices(network);
  const users = (resource: number, action: number): number[] =>
    order.map((agent) => Number(agents[agent].actions[action].includes(resource)));
  return {
    byAgent: true,
    rows: order.map((agent) => ({ name: network.agents[agent], index: classes[agent] })),
    columns: resources.map(({ value }, at) => ({ value, users: [users(at, 0), users(at, 1)] })),
  };
}

function gridOfClasses({ classes }: Network, tuples: readonly WeightedTuple[]): Grid {
  return {
    byAgent: false,
    rows: classes.map((_, index) => ({ name: className(index), index })),
    columns: tuples.map(({ theta, counts }) => ({
      value: theta,
      users: [counts.map(([a, x]) => a + x), counts.map(([, x, b]) => x + b)],
    })),
  };
}

/** The result needs a certificate. */
export function pictureOfGame(result: Result): GamePicture {
  const network = networkOfResult(result);
  const tuples = result.certificate?.tuples ?? [];
  const w = welfareValues(result.problem.welfare, network.agents.length);
  const agents = network.agents.length <= MOST_AGENTS ? gridOfAgents(network, tuples) : null;
  const fits = agents && agents.columns.length <= Math.max(MOST_COLUMNS, tuples.length);
  const grid = fits ? agents : gridOfClasses(network, tuples);
  const all = grid.columns.map((column): Column => {
    const [equilibrium, optimum] = column.users;
    return { ...column, w: [w[sum(equilibrium)], w[sum(optimum)]] };
  });
  const partsOf = ({ value, w }: Column): number[] => [value * w[0], value * w[1], value];
  const wholes = [0, 1, 2].map((part) => sum(all.map((column) => partsOf(column)[part])));
  const shareOf = (column: Column): number => Math.max(...partsOf(column).map((part, at) => part / wholes[at]));
  const columns = all
    .filter((column) => shareOf(column) >= LEAST_SHARE)
    .sort((a, b) => shareOf(b) - shareOf(a))
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => sum(b.users[0]) - sum(a.users[0]) || sum(a.users[1]) - sum(b.users[1]));
  const missing = all.length - columns.length;
  const omitted = missing > 0 ? `The totals include ${plural(missing, "more column")}, too thin to draw.` : "";
  return { ...grid, columns, welfare: [wholes[0], wholes[1]], omitted };
}
