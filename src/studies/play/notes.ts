/** What a reader of the numbers must also be told. */
import { formatCount } from "../../model/errors.ts";
import type { PlayPlan } from "./plan.ts";
import type { Play } from "./schema.ts";

function guaranteeNote({ solve }: PlayPlan, { status }: Omit<Play, "notes">): string | false {
  if (!solve) return "The network has too many classes for a guarantee to be proved, so it is given as 0.";
  return status === "bounded" && "The solver's bounds did not meet. The guarantee holds, but a higher one may too.";
}

function searchNote(
  { profiles, unsearched }: PlayPlan,
  { equilibria, equilibriumCount }: Omit<Play, "notes">,
): string | false {
  if (!equilibria || equilibriumCount === null) {
    const reason = unsearched ?? "the search was stopped";
    return `The game has ${formatCount(profiles)} profiles, and ${reason}. So there is no optimum to compare with, and no list of equilibria.`;
  }
  if (equilibriumCount === 0) {
    return "This game has no pure equilibrium, as can happen when agents see different things (the paper's Remark 1). The guarantee still holds for mixed equilibria and, less an allowance for regret, for the time average of no-regret play.";
  }
  return (
    equilibria.length < equilibriumCount &&
    `Of the ${formatCount(equilibriumCount)} pure equilibria, the list has only the worst ${formatCount(equilibria.length)}.`
  );
}

function traceNote({ trace }: Omit<Play, "notes">): string | false {
  if (trace?.dynamics !== "best-response" || trace.ending === "equilibrium") return false;
  const ending = trace.ending === "cycle" ? "went round in a cycle" : "had not settled when the rounds ran out";
  return `Best responses ${ending}. The guarantee does not cover the profiles on the way.`;
}

export function notesOn(plan: PlayPlan, answer: Omit<Play, "notes">): string[] {
  return [guaranteeNote(plan, answer), searchNote(plan, answer), traceNote(answer)].filter((note) => note !== false);
}
