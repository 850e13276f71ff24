import type { Result } from "../src/model/result.ts";
import { type Verdict, verify } from "../src/proof/verify.ts";
import type { Scope } from "./context.ts";

/** `verify` as the service runs it. */
export async function check({ limits }: Scope, result: Result): Promise<Verdict> {
  return verify(result, { maxStates: limits.states });
}
