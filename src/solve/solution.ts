/** From the incumbents of an instance, one for each goal, to its bounds and its solution. */
import type { AnyBounds, Bounds } from "../model/result.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Solution } from "./task.ts";

const worstBy = (incumbents: readonly Incumbent[], key: "mu" | "gameMu"): Incumbent =>
  incumbents.reduce((worst, other) => (other[key] > worst[key] ? other : worst));

/** The bounds on the price of anarchy. Those of a cost may be infinite. */
export function boundsOf(incumbents: readonly Incumbent[]): Bounds {
  const { mu, goal } = worstBy(incumbents, "mu");
  // When the two meet, rounding may leave them crossed in the last digit.
  const game = Math.min(mu, worstBy(incumbents, "gameMu").gameMu);
  const poaOf = (value: number): number => 1 / Math.max(0, goal.rows.sign * value);
  return goal.rows.sign > 0 ? { lower: poaOf(mu), upper: poaOf(game) } : { lower: poaOf(game), upper: poaOf(mu) };
}

/** JSON has no infinity. */
export function stated({ lower, upper }: Bounds): AnyBounds {
  return { lower: lower < Infinity ? lower : null, upper: upper < Infinity ? upper : null };
}

export function solutionOf(incumbents: readonly Incumbent[]): Solution {
  const readings = incumbents.map(({ goal, proved }) => goal.read(proved.z));
  const { goal, tuples } = worstBy(incumbents, "gameMu");
  const clusters = incumbents.find(({ proved }) => proved.clusters)?.proved.clusters;
  return {
    bounds: stated(boundsOf(incumbents)),
    tables: readings[0].tables.map((_, j) => readings.flatMap(({ tables }) => tables[j])),
    certificate: {
      mu: Math.max(0, goal.rows.sign * worstBy(incumbents, "mu").mu),
      lambda: readings[0].lambda,
      tuples: tuples.map((tuple) => {
        const { index, unit } = goal.functions[tuple.function ?? 0];
        return { ...tuple, function: index, theta: tuple.theta / unit };
      }),
      work: Math.ceil(incumbents.reduce((sum, { proved }) => sum + (proved.work ?? 0), 0)),
      ...(clusters && { clusters: [...clusters] }),
    },
  };
}
