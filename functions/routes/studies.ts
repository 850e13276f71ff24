/** `robustness` and `play`: each has one budget, and is refused before it starts if it would cost too much. */
import type * as z from "zod";
import { parse } from "../../src/model/parse.ts";
import type { DesignRequest } from "../../src/model/request.ts";
import type { Solver } from "../../src/solve/solver.ts";
import type { StudyCost, StudyLimits, StudyOptions } from "../../src/studies/options.ts";
import { planPlay } from "../../src/studies/play/plan.ts";
import { play } from "../../src/studies/play/play.ts";
import { type AnyPlayRequest, playRequestSchema } from "../../src/studies/play/schema.ts";
import { robustness, robustnessCost } from "../../src/studies/robustness/robustness.ts";
import { robustnessRequestSchema } from "../../src/studies/robustness/schema.ts";
import { admitNetwork, admitWork, checkSize } from "../admission.ts";
import type { Call } from "../context.ts";
import { isStoring, readJson } from "../edge/input.ts";
import { PLAY_COUNTERS } from "../limits.ts";
import { studySolver } from "../solver.ts";

function studyRoute<Request extends Pick<DesignRequest, "network">>(
  schema: z.ZodType<Request>,
  costOf: (request: Request, limits: StudyLimits) => StudyCost,
  study: (request: Request, solver: Solver, options: StudyOptions) => Promise<object>,
): (call: Call) => Promise<Response> {
  return async (call) => {
    const { limits, remarks, signal } = call.var;
    const solver = studySolver(call.var, isStoring(call));
    const request = parse(schema, await readJson(call));
    await admitNetwork(call.var, request.network);
    const options = { maxWork: limits.work, budget: { work: limits.budget }, signal };
    await admitWork(call, costOf(request, options).work, "This study");
    const answer = await study(request, solver, options);
    return call.json(answer, 200, { "X-Memo": remarks.memo ?? "miss" });
  };
}

function playCost(request: AnyPlayRequest, limits: StudyLimits): StudyCost {
  const { work, cost } = planPlay(request, limits);
  checkSize(
    work.counters,
    PLAY_COUNTERS,
    (count) => `The actions' resources, times the classes that observe them, come to ${count}`,
  );
  return cost;
}

export const robustnessRoute = studyRoute(robustnessRequestSchema, robustnessCost, robustness);

export const playRoute = studyRoute(playRequestSchema, playCost, play);
