/** Words that turn with the sense of a problem: a welfare's price of anarchy is best high, and a cost's low. */
import { nameReach } from "../../src/formats/describe.ts";
import { formatLower, formatPoa, formatUpper } from "../../src/formats/display.ts";
import { type Sense, senseOf } from "../../src/model/objective.ts";
import { NAMED_RULES, type NamedRule, nameUtility } from "../../src/model/utility.ts";
import type { SweptRequest } from "../../src/studies/sweep/schema.ts";

export const POA_LABELS: Readonly<Record<Sense, string>> = {
  welfare: "Price of anarchy (higher is better)",
  cost: "Price of anarchy (lower is better)",
};

const TOLLS: Readonly<Record<string, string>> = { marginal: "Marginal tolls", "equal-share": "No tolls" };

/** What a sweep's rule is called. One that has no name stays as it was written. */
export function nameRule(rule: string, sense: Sense): string {
  if (!NAMED_RULES.includes(rule as NamedRule)) return rule;
  return (sense === "cost" && TOLLS[rule]) || nameUtility({ type: rule as NamedRule });
}

/** The tables that a request gives, or asks for. */
export function nameRequested(request: SweptRequest): string {
  const sense = senseOf(request);
  if (request.utility) {
    return (sense === "cost" && TOLLS[request.utility.type]) || nameUtility(request.utility);
  }
  if (request.tolls) return "Best constant tolls";
  return sense === "cost" ? "Optimal tolls" : "Optimal design";
}

/** A guarantee, which the true price of anarchy may beat if its bounds have not met. */
export function describeGuarantee(poa: number, bounded: boolean | undefined, sense: Sense): string {
  if (!bounded) return formatPoa(poa);
  if (sense === "welfare") return `at least ${formatLower(poa)}`;
  return poa === Infinity ? "no bound proved" : `at most ${formatUpper(poa)}`;
}

/** The reach that a study's numbers assume, as a sentence, or nothing. */
export const describeAssumption = ({ reach }: SweptRequest): string =>
  reach ? `The numbers assume ${nameReach(reach)}, and do not hold otherwise.` : "";
