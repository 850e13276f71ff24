import type { ServiceError } from "./service.ts";

/** Where a call runs. `because` is null in the browser when the caller asked for it. */
export type Runner =
  { readonly where: "service" } | { readonly where: "browser"; readonly because: ServiceError | null };

/** A sentence's end that says where a call ran: "Solved " + "in this browser, because the service cannot be reached". */
export function describeRunner(runner: Runner): string {
  if (runner.where === "service") return "by the service";
  return runner.because ? `in this browser, because ${runner.because.message}` : "in this browser";
}
