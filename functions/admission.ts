/** Refuses what is too large, before the work or the memory is spent. */
import { coarsen } from "../src/model/classes.ts";
import { formatCount, TooLargeError } from "../src/model/errors.ts";
import { buildNetwork, type Network, sightCounts } from "../src/model/network.ts";
import { parse } from "../src/model/parse.ts";
import { designRequestSchema, evaluateRequestSchema, type NetworkSpec } from "../src/model/request.ts";
import type { Kind } from "../src/model/result.ts";
import { prepare, type Task } from "../src/solve/task.ts";
import type { Call, Scope } from "./context.ts";
import { limitHeavyRate } from "./edge/rate-limit.ts";
import { LARGE_WORK } from "./limits.ts";

/** Bytes of memory for each entry of a table, from the task to the stored text. */
const ENTRY_BYTES = 200;

const ELSEWHERE = "The sightline command, the library and the site can do it on your own machine.";

/** @param finding Says what is too large, given the amount as text. */
export function checkSize(
  amount: number,
  limit: number,
  finding: (amount: string) => string,
  advice = ELSEWHERE,
): void {
  if (amount <= limit) return;
  throw new TooLargeError(
    `${finding(formatCount(amount))}, and the service's limit is ${formatCount(limit)}. ${advice}`,
  );
}

function countEntries({ limits }: Scope, network: Network): number {
  const entries = sightCounts(network).reduce((sum, seen) => sum + seen, 0);
  checkSize(entries, limits.tableEntries, (count) => `This network's tables have ${count} entries in all`);
  return entries;
}

/** A short request can stand for tables of millions of entries, so they are counted before any is made. */
export function admitNetwork(scope: Scope, spec: NetworkSpec): Promise<void> {
  return scope.memory.need(ENTRY_BYTES * countEntries(scope, coarsen(buildNetwork(spec))));
}

/** A request as a task, once there is room for it. */
export async function admitTask(scope: Scope, kind: Kind, input: unknown): Promise<Task> {
  const request = parse(kind === "design" ? designRequestSchema : evaluateRequestSchema, input);
  await admitNetwork(scope, request.network);
  const task = prepare(kind, request);
  // Tables that differ within a class split it.
  if (kind === "evaluate") await scope.memory.need(ENTRY_BYTES * countEntries(scope, task.problem.network));
  return task;
}

/** Waits for the turn of a request that is expected to take this much work, within its client's rate for such. */
export async function awaitTurn(call: Call, work: number): Promise<void> {
  await limitHeavyRate(call, work);
  if (work > LARGE_WORK) await call.var.memory.beLarge();
}

/** The same, if the work is within the limit. */
export function admitWork(call: Call, work: number, subject: string, advice?: string): Promise<void> {
  checkSize(work, call.var.limits.work, (units) => `${subject} would take about ${units} units of work`, advice);
  return awaitTurn(call, work);
}
