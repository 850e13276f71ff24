/** A problem and its result in plain words, for pages and their previews. It brings in no schema and no solver. */

import { describeFamily, isFamily } from "../model/families.ts";
import type { NetworkSpec, UtilitySpec, WelfareSpec } from "../model/request.ts";
import type { Result } from "../model/result.ts";
import { nameUtility } from "../model/utility.ts";
import { describeFunction, nameFunction } from "../model/welfare.ts";
import { formatLower, formatPoa, formatUpper, percentAtLeast, percentAtMost, plural } from "./display.ts";

/** A phrase with its article: "a ring of 8 agents". */
export function describeNetwork(network: NetworkSpec, agents: number): string {
  if (isFamily(network)) return describeFamily(network);
  const size = plural(agents, "agent");
  return network.type === "positions" ? `a field of ${size} with radio range ${network.range}` : `a network of ${size}`;
}

/** The formula: "w(j) = j^0.5". */
export const describeWelfare = (welfare: WelfareSpec): string => describeFunction(welfare);

/** What each way of choosing the tables is called, at the start of a sentence. */
export const UTILITY_NAMES: Readonly<Record<UtilitySpec["type"], string>> = {
  marginal: "Marginal contribution",
  "equal-share": "Equal share",
  "full-information": "The full-information table",
  table: "A given table",
  formula: "A formula",
  custom: "Given tables",
};

export const countAgents = ({ classes }: Result): number => classes.reduce((sum, { agents }) => sum + agents.length, 0);

/** What a result's tables are, at the start of a sentence: "The optimal design", "Equal share". */
export function nameTables(result: Result): string {
  if (result.kind === "evaluate") return nameUtility(result.problem.utility);
  return result.status === "optimal" ? "The optimal design" : "A design";
}

/**
 * What each class is called: C1, C2, …, unless the network names its classes. Then classes that were merged are
 * "a + b", and the parts of one that was split are "a (1)" and "a (2)".
 */
export function classNames(network: NetworkSpec, classes: readonly { readonly agents: readonly string[] }[]): string[] {
  if (network.type !== "classes") return classes.map((_, at) => `C${at + 1}`);
  const given = network.classes.flatMap(({ name, size }) => new Array<string>(size).fill(String(name)));
  const names = classes.map(({ agents }) => [...new Set(agents.map((agent) => given[Number(agent) - 1]))].join(" + "));
  const parts = new Map<string, number>();
  const places = names.map((name) => parts.set(name, (parts.get(name) ?? 0) + 1).get(name));
  return names.map((name, at) => (parts.get(name) === 1 ? name : `${name} (${places[at]})`));
}

/** The price of anarchy as one number, or as a range where the bounds have not met. */
export function describePoa({ status, bounds }: Pick<Result, "status" | "bounds">): string {
  return status === "optimal"
    ? formatPoa(bounds.lower)
    : `${formatLower(bounds.lower)} to ${formatUpper(bounds.upper)}`;
}

function summarise({ kind, status, bounds, certificate }: Result): string {
  if (certificate === null) {
    return "These tables guarantee nothing. Some agent gains nothing from a resource that it has to itself, so an equilibrium can have no welfare at all.";
  }
  const guarantee = `With these tables, every equilibrium of every game on this network has at least ${percentAtLeast(bounds.lower)} of the best possible welfare.`;
  if (status === "bounded") {
    const subject = kind === "design" ? "no design guarantees" : "they do not guarantee";
    return `${guarantee} The bounds have not met: ${subject} more than ${percentAtMost(bounds.upper)}.`;
  }
  return `${guarantee} ${kind === "design" ? "No other design guarantees more." : "The bound is tight: some game meets it."}`;
}

/** A result's heading, its price of anarchy, and the guarantee in sentences. */
export function describeResult(result: Result): { title: string; poa: string; summary: string } {
  const { network, welfare } = result.problem;
  return {
    title: `${nameTables(result)} for ${describeNetwork(network, countAgents(result))}, under ${nameFunction(welfare)}`,
    poa: describePoa(result),
    summary: summarise(result),
  };
}
