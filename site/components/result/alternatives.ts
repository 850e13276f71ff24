/** What a result is compared with. */
import { countAgents, describePoa, UTILITY_NAMES } from "../../../src/formats/describe.ts";
import type { Result } from "../../../src/model/result.ts";
import type { SolveRequest } from "../../client/link.ts";
import type { Bar } from "../chart/bars.tsx";

export interface Alternative extends Pick<Bar, "label" | "role"> {
  /** Null where the result itself is the answer. */
  readonly request: SolveRequest | null;
}

export type Guarantee = Pick<Result, "status" | "bounds">;

const RULES = ["full-information", "equal-share", "marginal"] as const;

export function alternativesTo(result: Result): Alternative[] {
  const { network, welfare } = result.problem;
  const own = result.kind === "design" ? "design" : result.problem.utility.type;
  const alternative = (label: string, type: string, request: SolveRequest | null): Alternative =>
    type === own ? { label, role: "main", request: null } : { label, request };
  const unproved = own === "design" && result.status === "bounded";
  const complete: Alternative = {
    label: "Optimum if all observed all",
    role: "other",
    request: { network: { type: "complete", agents: countAgents(result) }, welfare },
  };
  return [
    ...(own === "table" || own === "custom" ? [alternative("These tables", own, null)] : []),
    alternative(unproved ? "This design" : "Optimal design", "design", { network, welfare }),
    ...RULES.map((type) => alternative(UTILITY_NAMES[type], type, { network, welfare, utility: { type } })),
    complete,
  ];
}

export function barOf({ label, role }: Alternative, rating: Guarantee): Bar {
  const { status, bounds } = rating;
  return {
    label,
    role,
    text: describePoa(rating),
    value: bounds.lower,
    upTo: status === "bounded" ? bounds.upper : undefined,
  };
}
