/** The library's face. Everything exported here keeps working in every later release. */
import type { Ratio } from "./model/amount.ts";
import type * as requests from "./model/request.ts";
import type { AnyDesignRequest, AnyEvaluateRequest } from "./model/request.ts";
import type { AnyResult, Result as WelfareResult } from "./model/result.ts";
import { nodeSolver } from "./node-solver.ts";
import type { SolveOptions } from "./solve/options.ts";
import type { StudyCost, StudyOptions } from "./studies/options.ts";
import { play as playOn } from "./studies/play/play.ts";
import type { AnyPlay, AnyPlayRequest, Play, PlayRequest as WelfarePlayRequest } from "./studies/play/schema.ts";
import { robustness as robustnessOn } from "./studies/robustness/robustness.ts";
import type {
  AnyRobustness,
  AnyRobustnessRequest,
  Robustness,
  RobustnessRequest as WelfareRobustnessRequest,
} from "./studies/robustness/schema.ts";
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
export {
  type Language,
  networkDigraph6,
  networkDot,
  networkTikz,
  robustnessCsv,
  sweepCsv,
  utilitiesCode,
  utilitiesCsv,
  utilitiesLatex,
  utilitiesPgfplots,
} from "./formats/write/checked.ts";
export { programLp } from "./formats/write/lp.ts";
export { gameNfg } from "./formats/write/nfg.ts";
export { type Fault, InputError, TooLargeError } from "./model/errors.ts";
export type { AnyGame, AnyWorstCaseGame, Game, WorstCaseGame } from "./model/game.ts";
export type { NamedGraph } from "./model/network.ts";
export type {
  AnyDesignRequest,
  AnyEvaluateRequest,
  AnyRequest,
  AnyUtilitySpec,
  CostSpec,
  NetworkSpec,
  ReachSpec,
} from "./model/request.ts";
export type { AnyBounds, AnyClass, AnyExact, AnyResult, Bounds, Certificate, ResultClass } from "./model/result.ts";
export { type Verdict, type VerifyOptions, verify } from "./proof/verify.ts";
export { type GameOptions, worstCaseGame } from "./proof/worst-case-game.ts";
export type { Budget, Progress, SolveOptions } from "./solve/options.ts";
export type { StudyCost, StudyLimits, StudyOptions, StudyProgress } from "./studies/options.ts";
export { playCost } from "./studies/play/play.ts";
export type { AnyPlay, AnyPlayRequest, Outcome, Play, Trace } from "./studies/play/schema.ts";
export { robustnessCost } from "./studies/robustness/robustness.ts";
export type {
  AnyRobustness,
  AnyRobustnessRequest,
  Rating,
  Robustness,
  RobustnessRow,
} from "./studies/robustness/schema.ts";
export type { Sweep, SweepRequest, SweepRow } from "./studies/sweep/schema.ts";
export type { SweepLimits, SweepOptions } from "./studies/sweep/sweep.ts";

/** Without fractions in strings, so that a program can compute with every number that it reads. */
type Plain<Part> = Part extends Ratio ? never : Part extends object ? { [Key in keyof Part]: Plain<Part[Key]> } : Part;

/** These describe problems with one welfare function. The types whose names begin with `Any` describe all. */
export type WelfareSpec = Plain<requests.WelfareSpec>;
export type UtilitySpec = Plain<requests.UtilitySpec>;
export type DesignRequest = Plain<requests.DesignRequest>;
export type EvaluateRequest = Plain<requests.EvaluateRequest>;
export type RobustnessRequest = Plain<WelfareRobustnessRequest>;
export type PlayRequest = Plain<WelfarePlayRequest>;
export type Result = Omit<WelfareResult, "kind" | "problem"> &
  ({ kind: "design"; problem: DesignRequest } | { kind: "evaluate"; problem: EvaluateRequest });

// The narrow signature of each function comes first for calls, and again last, which is where `ReturnType` looks.

/**
 * Finds the utility tables with the best price of anarchy, and proves that none do better (Theorems 3 and 4).
 *
 * @example
 * const { poa, classes } = await design({ network: { type: "ring", agents: 8 }, welfare: { type: "covering" } });
 */
export function design(request: DesignRequest, options?: SolveOptions): Promise<Result>;
export function design(request: requests.DesignRequest, options?: SolveOptions): Promise<WelfareResult>;
export function design(request: AnyDesignRequest, options?: SolveOptions): Promise<AnyResult>;
export function design(request: DesignRequest, options?: SolveOptions): Promise<Result>;
export function design(request: AnyDesignRequest, options?: SolveOptions): Promise<AnyResult> {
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
export function evaluate(request: EvaluateRequest, options?: SolveOptions): Promise<Result>;
export function evaluate(request: requests.EvaluateRequest, options?: SolveOptions): Promise<WelfareResult>;
export function evaluate(request: AnyEvaluateRequest, options?: SolveOptions): Promise<AnyResult>;
export function evaluate(request: EvaluateRequest, options?: SolveOptions): Promise<Result>;
export function evaluate(request: AnyEvaluateRequest, options?: SolveOptions): Promise<AnyResult> {
  return nodeSolver.evaluate(request, options);
}

/**
 * Rates each failure of agents or links twice: with the tables kept, and after a redesign.
 *
 * @example
 * const { rows } = await robustness({ network: { type: "ring", agents: 5 }, welfare, failures: "links" });
 */
export function robustness(request: RobustnessRequest, options?: StudyOptions): Promise<Robustness>;
export function robustness(request: AnyRobustnessRequest, options?: StudyOptions): Promise<AnyRobustness>;
export function robustness(request: RobustnessRequest, options?: StudyOptions): Promise<Robustness>;
export function robustness(request: AnyRobustnessRequest, options?: StudyOptions): Promise<AnyRobustness> {
  return robustnessOn(request, nodeSolver, options);
}

/**
 * Finds a game's optimum and pure equilibria, sets them beside the guarantee, and runs learning dynamics.
 *
 * @example
 * const { guarantee, worstRatio } = await play({ network, welfare, game });
 */
export function play(request: PlayRequest, options?: StudyOptions): Promise<Play>;
export function play(request: AnyPlayRequest, options?: StudyOptions): Promise<AnyPlay>;
export function play(request: PlayRequest, options?: StudyOptions): Promise<Play>;
export function play(request: AnyPlayRequest, options?: StudyOptions): Promise<AnyPlay> {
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
