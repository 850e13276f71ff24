import type { Engine } from "../lp/engine.ts";
import type { AnyDesignRequest, AnyEvaluateRequest, DesignRequest, EvaluateRequest } from "../model/request.ts";
import type { AnyResult, Kind, Result } from "../model/result.ts";
import type { SolveOptions } from "./options.ts";
import { solveInstance } from "./solve-instance.ts";
import { assemble, type Instance, prepare, type Solution } from "./task.ts";

export interface Solver {
  design(request: DesignRequest, options?: SolveOptions): Promise<Result>;
  design(request: AnyDesignRequest, options?: SolveOptions): Promise<AnyResult>;
  evaluate(request: EvaluateRequest, options?: SolveOptions): Promise<Result>;
  evaluate(request: AnyEvaluateRequest, options?: SolveOptions): Promise<AnyResult>;
}

/** The step between a request and its result. A memo or a size check wraps one of these. */
export type SolveInstance = (instance: Instance, options: SolveOptions) => Promise<Solution>;

/** Solves on the engine that `load` makes when it is first needed. A load that fails is tried again next time. */
export function onEngine(load: () => Promise<Engine> | Engine): SolveInstance {
  let engine: Engine | undefined;
  return async (instance, options) => {
    engine ??= await load();
    return solveInstance(instance, engine, options);
  };
}

/**
 * `design` and `evaluate` for one runtime.
 *
 * @example
 * const solver = createSolver(onEngine(() => new Engine(wasmModule)));
 */
export function createSolver(solve: SolveInstance): Solver {
  return solverOf(async (kind, request, options) => {
    const task = prepare(kind, request);
    return assemble(task, await solve(task.instance, options));
  });
}

/** The two calls of a solver, from one function that answers both. A request of one welfare gets a `Result`. */
export function solverOf(run: (kind: Kind, request: unknown, options: SolveOptions) => Promise<AnyResult>): Solver {
  const call =
    (kind: Kind) =>
    (request: unknown, options: SolveOptions = {}): Promise<Result> =>
      run(kind, request, options) as Promise<Result>;
  return { design: call("design"), evaluate: call("evaluate") };
}
