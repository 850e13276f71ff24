/** The library's face. Everything exported here keeps working in every later release. */
import type { DesignRequest, EvaluateRequest } from "./model/request.ts";
import type { Result } from "./model/result.ts";
import { nodeSolver } from "./node-solver.ts";
import type { SolveOptions } from "./solve/options.ts";
import type { StudyCost, StudyOptions } from "./studies/options.ts";
import { play as playOn } from "./studies/play/play.ts";
import type { Play, PlayRequest } from "./studies/play/schema.ts";
import { robustness as robustnessOn } from "./studies/robustness/robustness.ts";
import type { Robustness, RobustnessRequest } from "./studies/robustness/schema.ts";
import type { Sweep, SweepRequest } from "./studies/sweep/schema.ts";
import { planSweep, type SweepLimits, type SweepOptions } from "./studies/sweep/sweep.ts";

export type { NetworkFormat } from "./formats/read/formats.ts";
export {
  type NetworkFile,
  type PositionsFile,
  type RangeOptions,
  type ReadOptions,
  readNetwork,
  readPositions,
} from "./formats/read-network.ts";
export { networkDigraph6, networkDot, robustnessCsv, utilitiesCsv, utilitiesLatex } from "./formats/write/checked.ts";
export { programLp } from "./formats/write/lp.ts";
export { gameNfg } from "./formats/write/nfg.ts";
export { type Fault, InputError, TooLargeError } from "./model/errors.ts";
export type { Game, WorstCaseGame } from "./model/game.ts";
export type { NamedGraph } from "./model/network.ts";
export type { DesignRequest, EvaluateRequest, NetworkSpec, UtilitySpec, WelfareSpec } from "./model/request.ts";
export type { Bounds, Certificate, Result, ResultClass } from "./model/result.ts";
export { type Verdict, type VerifyOptions, verify } from "./proof/verify.ts";
export { type GameOptions, worstCaseGame } from "./proof/worst-case-game.ts";
export type { Budget, Progress, SolveOptions } from "./solve/options.ts";
export type { StudyCost, StudyLimits, StudyOptions, StudyProgress } from "./studies/options.ts";
export { playCost } from "./studies/play/play.ts";
export type { Outcome, Play, PlayRequest, Trace } from "./studies/play/schema.ts";
export { robustnessCost } from "./studies/robustness/robustness.ts";
export type { Rating, Robustness, RobustnessRequest, RobustnessRow } from "./studies/robustness/schema.ts";
export type { Sweep, SweepRequest, SweepRow } from "./studies/sweep/schema.ts";
export type { SweepLimits, SweepOptions } from "./studies/sweep/sweep.ts";

/**
 * Finds the utility tables with the best price of anarchy, and proves that none do better (Theorems 3 and 4).
 *
 * @example
 * const { poa, classes } = await design({ network: { type: "ring", agents: 8 }, welfare: { type: "covering" } });
 */
export function design(request: DesignRequest, options?: SolveOptions): Promise<Result> {
  return nodeSolver.design(request, options);
}

/**
 * Finds the exact price of anarchy of given utility tables (Theorems 1, 2 and 4).
 *
 * @example
 * const { poa } = await evaluate({
 *   network: { type: "blind", agents: 15, affected: 3 },
 *   welfare: { type: "covering" },
 *   utility: { type: "marginal" },
 * });
 */
export function evaluate(request: EvaluateRequest, options?: SolveOptions): Promise<Result> {
  return nodeSolver.evaluate(request, options);
}

/**
 * Rates each failure of agents or links twice: with the tables kept, and after a redesign.
 *
 * @example
 * const { rows } = await robustness({ network: { type: "ring", agents: 5 }, welfare, failures: "links" });
 */
export function robustness(request: RobustnessRequest, options?: StudyOptions): Promise<Robustness> {
  return robustnessOn(request, nodeSolver, options);
}

/**
 * Finds a game's optimum and pure equilibria, sets them beside the guarantee, and runs learning dynamics.
 *
 * @example
 * const { guarantee, worstRatio } = await play({ network, welfare, game });
 */
export function play(request: PlayRequest, options?: StudyOptions): Promise<Play> {
  return playOn(request, nodeSolver, options);
}

/**
 * Solves a request for every combination of the values of a few of its fields. A row that is refused says why.
 *
 * @example
 * const { rows } = await sweep({ request, vary: [{ path: "network.agents", values: [4, 6, 8] }], rules: ["marginal"] });
 */
export async function sweep(request: SweepRequest, options?: SweepOptions): Promise<Sweep> {
  return planSweep(request, options).run(nodeSolver, options);
}

/** What `sweep` would take. It solves nothing, and throws what `sweep` would throw before starting. */
export const sweepCost = (request: SweepRequest, limits?: SweepLimits): StudyCost => planSweep(request, limits).cost;
