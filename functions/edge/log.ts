import type { Next } from "hono";
import { routePath } from "hono/route";
import type { Call } from "../context.ts";
import type { Remarks } from "../remarks.ts";

/** An error's kind and where it was thrown. Its message is left out, because it may quote the request. */
export function traceOf({ name, message, stack = "" }: Error): string[] {
  const frames = stack.slice(stack.indexOf(message) + message.length).split("\n");
  return [name, ...frames.map((frame) => frame.trim()).filter((frame) => frame.startsWith("at "))];
}

/** Writes one line of JSON for each request. It holds no body, no query, no result's id and no address. */
export async function logRequest(call: Call, next: Next): Promise<void> {
  const remarks: Remarks = {};
  call.set("remarks", remarks);
  const start = Date.now();
  await next();
  const { status } = call.res;
  const line = { method: call.req.method, route: routePath(call, -1), status, ms: Date.now() - start, ...remarks };
  if (status >= 500) console.error(JSON.stringify({ ...line, error: call.error && traceOf(call.error) }));
  else console[remarks.faults ? "warn" : "log"](JSON.stringify(line));
}
