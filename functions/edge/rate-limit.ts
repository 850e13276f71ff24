/** Cloudflare's rate limiters, keyed by the client's address. */
import type { Next } from "hono";
import { convertIPv6ToBinary } from "hono/utils/ipaddr";
import { isLocal } from "../bindings.ts";
import type { Call } from "../context.ts";
import { HEAVY_WORK } from "../limits.ts";
import { Refusal, retryAfter } from "../refusal.ts";
import { noteFault } from "../remarks.ts";

/** Each limiter's period in seconds, as in wrangler.toml, and what it counts. */
const LIMITERS = {
  REQUEST_LIMITER: { period: 10, counted: "requests" },
  HEAVY_LIMITER: { period: 60, counted: "large problems" },
} as const;

const LOOPBACK = "loopback";

/**
 * The client that a request counts against. An IPv6 client is its /64, since one machine may hold all of it.
 *
 * The header is true only for a client that reaches Cloudflare directly. Workers of other zones all share one
 * address, a Worker in the same zone can choose any, and so can any client of a local server. So it only spreads
 * the limits over clients, and never lets one past a guard of a deployment.
 */
export function clientOf({ req }: Call): string {
  const address = (req.header("CF-Connecting-IP") ?? "unknown").replace(/^::ffff:(?=\d+\.)/i, "");
  if (address === "::1" || address.startsWith("127.")) return LOOPBACK;
  try {
    return address.includes(":") ? (convertIPv6ToBinary(address) >> 64n).toString(16) : address;
  } catch {
    return "unknown";
  }
}

export async function count(call: Call, limiter: keyof typeof LIMITERS): Promise<void> {
  const key = clientOf(call);
  if (key === LOOPBACK && isLocal(call.env)) return;
  try {
    if ((await call.env[limiter].limit({ key })).success) return;
  } catch {
    return noteFault(call.var.remarks, "rate limiter failed");
  }
  const { period, counted } = LIMITERS[limiter];
  throw new Refusal(
    429,
    `Too many ${counted} have come from this address. Wait ${period} seconds, or use the sightline command.`,
    retryAfter(period),
  );
}

/** Guards a route that computes. */
export async function limitRate(call: Call, next: Next): Promise<void> {
  await count(call, "REQUEST_LIMITER");
  await next();
}

/** Counts a request against the stricter limit as well, if it is expected to take this much work. */
export async function limitHeavyRate(call: Call, work: number): Promise<void> {
  if (work > HEAVY_WORK) await count(call, "HEAVY_LIMITER");
}
