import { formatCount, TooLargeError } from "./errors.ts";

/** Limits on a request that hold everywhere, whether or not it is small enough to solve. */
export const LIMITS = {
  agents: 10_000,
  /** Directed links that are spelt out. Links inside and between classes count once a pair of classes. */
  links: 500_000,
  /** UTF-16 code units in the name of an agent or a class. */
  nameLength: 200,
  /** Agents of a `random` network, which draws once for every possible link. */
  randomAgents: 2000,
  /** Agents in all the sets that are tried in finding the groups of a reach by range. */
  groupEntries: 5_000_000,
  /** Characters of a formula, and its levels of brackets, signs and powers. */
  formulaLength: 500,
  formulaDepth: 32,
  /** Entries of a list of welfare functions or of costs. */
  functions: 16,
  /** Digits above or below the line of a fraction. */
  digits: 2000,
} as const;

/** Refuses a count of agents or links past its limit. Call it before allocating for that count. */
export function checkLimit(what: "agents" | "links", count: number): void {
  if (count <= LIMITS[what]) return;
  const advice =
    what === "agents"
      ? "Study a smaller part of it"
      : "Describe it as classes of similar agents, or study a part of it";
  throw new TooLargeError(
    `The network has ${formatCount(count)} ${what}, and the limit is ${formatCount(LIMITS[what])}. ${advice}.`,
  );
}
