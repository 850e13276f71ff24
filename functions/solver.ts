/** The solver as the service runs it: behind the memo, in its turn for memory, and with its work in the log. */
import type { Kind, Result } from "../src/model/result.ts";
import { expectedWork } from "../src/solve/cost.ts";
import type { Progress, SolveOptions } from "../src/solve/options.ts";
import { solveInstance } from "../src/solve/solve-instance.ts";
import { type Solver, solverOf } from "../src/solve/solver.ts";
import { assemble, prepare, type Solution, type Task } from "../src/solve/task.ts";
import type { Scope } from "./context.ts";
import { memoKey, recall, remember } from "./storage/memo.ts";

/** A smaller solve is quicker than a trip to KV. It also keeps a study within KV's 1,000 operations a request. */
const WORTH_A_TRIP = 10_000;

/** Gives the solution, and the work that it took. */
export async function solve(scope: Scope, { instance }: Task, options: SolveOptions): Promise<[Solution, number]> {
  const { engines, memory, remarks, signal } = scope;
  const before = remarks.work ?? 0;
  let work = 0;
  const onProgress = (progress: Progress): void => {
    work = progress.work;
    remarks.work = before + work;
    options.onProgress?.(progress);
  };
  const run = (size: keyof typeof engines): Promise<Solution> =>
    solveInstance(instance, engines[size], { ...options, signal, onProgress });
  const solution = await (memory.isLarge ? run("large") : memory.withSmallEngine(() => run("small")));
  return [solution, work];
}

export interface Answer {
  readonly result: Result;
  readonly hit: boolean;
  /** Writes a fresh solution to the memo. It never rejects. */
  readonly memoise: () => Promise<void>;
}

export async function recallOrSolve(scope: Scope, task: Task, options: SolveOptions): Promise<Answer> {
  const key = await memoKey(task);
  const recalled = await recall(scope, key, task);
  scope.remarks.memo = recalled && scope.remarks.memo !== "miss" ? "hit" : "miss";
  if (recalled) return { result: recalled, hit: true, memoise: () => Promise.resolve() };
  const [solution, work] = await solve(scope, task, options);
  return {
    result: assemble(task, solution) as Result,
    hit: false,
    memoise: () => remember(scope, key, solution, work),
  };
}

/** A study's first problem, the intact network's, goes through the memo, and so does each large one. */
export function studySolver(scope: Scope, storing: boolean): Solver {
  let solves = 0;
  const run = async (kind: Kind, request: unknown, options: SolveOptions = {}): Promise<Result> => {
    const task = prepare(kind, request);
    if (solves++ > 0 && expectedWork(task.instance) < WORTH_A_TRIP) {
      return assemble(task, (await solve(scope, task, options))[0]) as Result;
    }
    const { result, memoise } = await recallOrSolve(scope, task, options);
    if (storing) await memoise();
    return result;
  };
  return solverOf(run);
}
