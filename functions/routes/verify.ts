/** The two routes that check a result: `verify`, and `results`, which also stores it. */
import { countStates } from "../../src/model/classes.ts";
import { hasIdleAgent } from "../../src/model/problem.ts";
import type { Result } from "../../src/model/result.ts";
import type { Verdict } from "../../src/proof/verify.ts";
import { awaitTurn, checkSize } from "../admission.ts";
import { check } from "../checker.ts";
import type { Call } from "../context.ts";
import { readJson } from "../edge/input.ts";
import { RESULT_BYTES } from "../limits.ts";
import { admitResult, admitShared, share } from "../sharing.ts";

async function checkInTurn(call: Call, result: Result): Promise<Verdict> {
  const { limits } = call.var;
  if (!hasIdleAgent(result.classes.map(({ utility }) => utility))) {
    const states = countStates({ sizes: result.classes.map(({ agents }) => agents.length), observes: [] });
    checkSize(states, limits.states, (count) => `Checking this result means visiting ${count} states`);
    await awaitTurn(call, (states / limits.states) * limits.work);
  }
  return check(call.var, result);
}

export async function verifyRoute(call: Call): Promise<Response> {
  return call.json(await checkInTurn(call, await admitResult(call.var, await readJson(call, RESULT_BYTES))));
}

export async function shareRoute(call: Call): Promise<Response> {
  const shared = await admitShared(call.var, await readJson(call, RESULT_BYTES));
  const { positions: _, ...result } = shared;
  const text = await share(call.var, shared, await checkInTurn(call, result), call.req.url);
  return call.body(text, 200, { "Content-Type": "application/json" });
}
