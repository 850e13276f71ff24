/** The paper's section VI-B for any network: the price of anarchy after a failure, with the tables kept or redesigned. */
import { sightCounts } from "../../model/network.ts";
import { parse } from "../../model/parse.ts";
import { buildProblem } from "../../model/problem.ts";
import { type Bounds, statusOf } from "../../model/result.ts";
import type { Assignment } from "../../model/utility.ts";
import type { Solver } from "../../solve/solver.ts";
import { prepare } from "../../solve/task.ts";
import type { StudyCost, StudyLimits, StudyOptions } from "../options.ts";
import { SharedBudget } from "../shared-budget.ts";
import type { PlanLimits, Study, StudyPlan } from "../study.ts";
import { classesOf } from "../tables.ts";
import { type FailurePlan, type Pair, planFailures, type Solve } from "./plan.ts";
import {
  type Rating,
  type Robustness,
  type RobustnessRequest,
  robustnessRequestSchema,
  robustnessSchema,
} from "./schema.ts";

/**
 * The tables to keep. Before the intact network is designed, stand-ins serve for counting the cost:
 * they differ between any two classes whose optimal tables might.
 */
function tablesAtStart({ network: spec, welfare, utility }: RobustnessRequest): Assignment {
  if (utility) {
    const { network, tables } = buildProblem({ network: spec, welfare, utility });
    return { network, tables: tables as Assignment["tables"] };
  }
  const { problem, instance, places } = prepare("design", { network: spec, welfare });
  const tables = sightCounts(problem.network).map((seen, at) => new Array(seen).fill(1 + instance.orbits[places[at]]));
  return { network: problem.network, tables };
}

/** The kept tables are one design among all, so each solve can tighten one bound of the other. */
function rate(evaluation: Bounds, design: Bounds): Rating {
  const kept = { lower: evaluation.lower, upper: Math.max(evaluation.lower, Math.min(evaluation.upper, design.upper)) };
  const redesigned = { lower: Math.max(design.lower, kept.lower), upper: Math.max(design.upper, kept.lower) };
  const status = statusOf(kept) === "optimal" ? statusOf(redesigned) : "bounded";
  return { kept: kept.lower, redesigned: redesigned.lower, status, bounds: { kept, redesigned } };
}

/** The solves that are still to do once the tables are known, and how their bounds make the answer. */
interface Remainder {
  readonly pending: readonly Solve[];
  answer(bounds: readonly Bounds[]): Robustness;
}

const workOf = (solves: readonly Solve[]): number => solves.reduce((sum, { work }) => sum + work, 0);

/** Designs the intact network, unless the request gives the tables to keep. */
async function settleTables(
  request: RobustnessRequest,
  start: Assignment,
  estimate: FailurePlan,
  budget: SharedBudget,
): Promise<Remainder> {
  const found = new Map<Solve, Bounds>();
  let [plan, { network, tables }] = [estimate, start];
  if (!request.utility) {
    // The design comes first in a plan. It is asked for in the caller's names, as `design` would be.
    const [{ work }, ...later] = estimate.solves;
    const design = await budget.solve({ network: request.network, welfare: request.welfare }, work, workOf(later));
    tables = design.classes.map(({ utility }) => utility);
    plan = planFailures(request, { network, tables }, {});
    found.set(plan.intact.redesigned, design.bounds);
  }
  const pending = plan.solves.filter((solve) => !found.has(solve));
  const answer = (bounds: readonly Bounds[]): Robustness => {
    for (const [at, solve] of pending.entries()) found.set(solve, bounds[at]);
    const ratingOf = ({ kept, redesigned }: Pair): Rating =>
      rate(found.get(kept) as Bounds, found.get(redesigned) as Bounds);
    const intact = ratingOf(plan.intact);
    const rows = plan.rows.map(({ failed, pair }) => ({ failed, ...ratingOf(pair) }));
    return {
      failures: request.failures,
      status: [intact, ...rows].every(({ status }) => status === "optimal") ? "optimal" : "bounded",
      intact,
      rows,
      classes: classesOf(network, tables),
    };
  };
  return { pending, answer };
}

function planRobustness(input: unknown, limits: PlanLimits = {}): StudyPlan<RobustnessRequest, Robustness> {
  const request = parse(robustnessRequestSchema, input);
  limits.admit?.(request.network);
  const start = tablesAtStart(request);
  const estimate = planFailures(request, start, limits);
  return {
    request,
    cost: estimate.cost,
    async run(solver, options = {}) {
      const budget = new SharedBudget(solver, options);
      const report = (done: number, total: number): void => options.onProgress?.({ stage: "solves", done, total });
      report(0, estimate.solves.length);
      const { pending, answer } = await settleTables(request, start, estimate, budget);
      const first = request.utility ? 0 : 1;
      if (first) report(first, first + pending.length);
      const bounds: Bounds[] = [];
      let laterWork = workOf(pending);
      for (const { request, work } of pending) {
        laterWork = Math.max(0, laterWork - work);
        bounds.push((await budget.solve(request, work, laterWork)).bounds);
        report(first + bounds.length, first + pending.length);
      }
      return answer(bounds);
    },
    async split(solver, options = {}) {
      const { pending, answer } = await settleTables(request, start, estimate, new SharedBudget(solver, options));
      return {
        count: pending.length,
        solve: async (index, solver, options = {}) =>
          (await new SharedBudget(solver, options).solve(pending[index].request, 0, 0)).bounds,
        join: answer,
      };
    },
  };
}

export const ROBUSTNESS: Study<RobustnessRequest, Robustness> = {
  summary: "See what failures cost",
  description: "Rates each failure of agents or of a link twice: with the tables kept, and after a redesign.",
  requestSchema: robustnessRequestSchema,
  answerSchema: robustnessSchema,
  example: { network: { type: "ring", agents: 8 }, welfare: { type: "covering" }, failures: "blind" },
  plan: planRobustness,
};

/** What `robustness` would take. It solves nothing, and throws what `robustness` would throw before starting. */
export const robustnessCost = (input: RobustnessRequest, limits?: StudyLimits): StudyCost =>
  planRobustness(input, limits).cost;

export const robustness = async (
  input: RobustnessRequest,
  solver: Solver,
  options?: StudyOptions,
): Promise<Robustness> => planRobustness(input, options).run(solver, options);
