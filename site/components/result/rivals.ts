/** What a result is compared with. */
import { countAgents, describePoa, UTILITY_NAMES } from "../../../src/formats/describe.ts";
import type { Result } from "../../../src/model/result.ts";
import type { Problem } from "../../client/link.ts";
import type { Bar } from "../chart/bars.tsx";

export interface Rival extends Pick<Bar, "label" | "role"> {
  /** Null where the result itself is the answer. */
  readonly request: Problem | null;
}

export type Rating = Pick<Result, "status" | "bounds">;

const RULES = ["full-information", "equal-share", "marginal"] as const;

export function rivalsOf(result: Result): Rival[] {
  const { network, welfare } = result.problem;
  const own = result.kind === "design" ? "design" : result.problem.utility.type;
  const rival = (label: string, type: string, request: Problem | null): Rival =>
    type === own ? { label, role: "main", request: null } : { label, request };
  const unproved = own === "design" && result.status === "bounded";
  const complete: Rival = {
    label: "Optimum if all observed all",
    role: "other",
    request: { network: { type: "complete", agents: countAgents(result) }, welfare },
  };
  return [
    ...(own === "table" || own === "custom" ? [rival("These tables", own, null)] : []),
    rival(unproved ? "This design" : "Optimal design", "design", { network, welfare }),
    ...RULES.map((type) => rival(UTILITY_NAMES[type], type, { network, welfare, utility: { type } })),
    complete,
  ];
}

export function barOf({ label, role }: Rival, rating: Rating): Bar {
  const { status, bounds } = rating;
  return {
    label,
    role,
    text: describePoa(rating),
    value: bounds.lower,
    upTo: status === "bounded" ? bounds.upper : undefined,
  };
}
