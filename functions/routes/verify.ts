/** The two routes that check a result: `verify`, and `results`, which also stores it. */
import { admitWork } from "../admission.ts";
import { check, workOfCheck } from "../checker.ts";
import type { Call } from "../context.ts";
import { readJson } from "../edge/input.ts";
import { jobAccess, requireOperator } from "../edge/operator.ts";
import { RESULT_BYTES } from "../limits.ts";
import { admitResult, admitShared, share } from "../sharing.ts";
import { startJob } from "./jobs.ts";

const SUBJECT = "Checking this result";

export async function verifyRoute(call: Call): Promise<Response> {
  const result = await admitResult(call.var, await readJson(call, RESULT_BYTES));
  await admitWork(call, workOfCheck(result), SUBJECT, "The command sightline verify checks it on your own machine.");
  return call.json(await check(result, { maxWork: call.var.limits.work }));
}

export async function shareRoute(call: Call): Promise<Response> {
  const shared = await admitShared(call.var, await readJson(call, RESULT_BYTES));
  const { positions: _, ...result } = shared;
  const work = workOfCheck(result);
  const access = jobAccess(call.env);
  const mayStartJob = access === "open" || (access === "token" && call.req.header("Authorization") !== undefined);
  if (work > call.var.limits.work && mayStartJob) {
    await requireOperator(call);
    return startJob(call, "results", shared, work);
  }
  const advice = access === "token" ? "With the operator's token it runs as a job." : "Share its file instead.";
  await admitWork(call, work, SUBJECT, advice);
  const text = await share(call.var, shared, await check(result, { maxWork: call.var.limits.work }), call.req.url);
  return call.body(text, 200, { "Content-Type": "application/json" });
}
