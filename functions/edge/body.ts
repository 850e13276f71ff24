/** A request's bytes, within the limit. */
import type { Next } from "hono";
import { formatCount, reject } from "../../src/model/errors.ts";
import type { Call } from "../context.ts";
import { BODY_BYTES } from "../limits.ts";
import { collect } from "../memory/bytes.ts";
import { Refusal } from "../refusal.ts";

const DRAIN_MS = 500;

/** Bytes of memory that a network takes for each byte of its file. */
const FILE_GROWTH = 50;

export function tooLong(finding: string): never {
  const advice =
    "Describe the network as a family or as classes, or use the sightline command, which reads larger files.";
  throw new Refusal(413, `${finding}. ${advice}`);
}

function broken(error: unknown): never {
  if (error instanceof Refusal) throw error;
  reject("", "The connection broke before the whole body had come. Send the request again.");
}

/** Refuses a body by its stated length, or else as soon as too much of it has come. */
export async function readBody({ req, var: { memory } }: Call, most: number): Promise<Uint8Array> {
  const stated = Number(req.header("Content-Length") ?? most);
  const bytes = stated <= most && (await collect(req.raw.body, stated, memory).catch(broken));
  return bytes || tooLong(`The body is longer than ${formatCount(most)} bytes`);
}

/** A body that is a file, once there is room for what it holds. */
export async function readBytes(call: Call): Promise<Uint8Array> {
  const bytes = await readBody(call, BODY_BYTES);
  await call.var.memory.need(FILE_GROWTH * bytes.length);
  return bytes;
}

/**
 * Reads and drops, for a moment, what is left of a refused body. Otherwise the connection closes under a client
 * that is still sending, which then sees a broken pipe and not the reason.
 */
export async function drainBody(call: Call, next: Next): Promise<void> {
  await next();
  const { body } = call.req.raw;
  if (call.res.ok || !body || body.locked) return;
  const reader = body.getReader();
  const timer = setTimeout(() => reader.cancel().catch(() => null), DRAIN_MS);
  while ((await reader.read().catch(() => null))?.done === false);
  clearTimeout(timer);
}
