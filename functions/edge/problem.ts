/** Errors as RFC 9457 problem details. */
import { InputError } from "../../src/model/errors.ts";
import type { Call } from "../context.ts";
import { refusalFor, TITLES } from "../refusal.ts";

export function problemResponse(error: Error, call: Call): Response {
  const { status, message, headers } = refusalFor(error);
  const errors = error instanceof InputError ? error.errors : undefined;
  return call.json({ type: "about:blank", title: TITLES[status], status, detail: message, errors }, status, {
    ...headers,
    "Content-Type": "application/problem+json",
    "Cache-Control": "no-store",
  });
}
