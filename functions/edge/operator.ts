/** Who may start and cancel jobs, which cost money. */
import { type Bindings, isLocal } from "../bindings.ts";
import type { Call } from "../context.ts";
import { Refusal } from "../refusal.ts";

export type JobAccess = "off" | "token" | "open";

/** It follows from the settings alone. Nothing that a request says can open it. */
export function jobAccess(env: Bindings): JobAccess {
  if (env.JOBS_TOKEN) return "token";
  return isLocal(env) ? "open" : "off";
}

const hash = (text: string): Promise<ArrayBuffer> => crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));

export async function requireOperator({ env, req }: Call): Promise<void> {
  const access = jobAccess(env);
  if (access === "open") return;
  if (access === "off") {
    throw new Refusal(
      403,
      "Jobs are off on this service until its operator sets JOBS_TOKEN. Use the sightline command.",
    );
  }
  const given = req.header("Authorization")?.match(/^Bearer +(.+)$/i)?.[1] ?? "";
  // Hashes have one length, so the time taken does not tell that of the token either.
  if (crypto.subtle.timingSafeEqual(await hash(given), await hash(String(env.JOBS_TOKEN)))) return;
  const detail = `${given ? "This is not" : "Jobs need"} the operator's token. Send it in the header "Authorization: Bearer TOKEN".`;
  throw new Refusal(401, detail, { "WWW-Authenticate": "Bearer" });
}
