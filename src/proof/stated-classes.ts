import { reorderClasses, splitClasses } from "../model/classes.ts";
import { quote, reject } from "../model/errors.ts";
import { NAMED_RULES } from "../model/forms.ts";
import { agentEntries, classIndices, type Network, sightCounts, sortedSet } from "../model/network.ts";
import type { Problem } from "../model/problem.ts";
import type { Result } from "../model/result.ts";
import type { WeightedTuple } from "./setting.ts";

/** Engines round `**` and `expm1` differently, so a named rule's table may differ by this much, relatively. */
const TABLE_TOLERANCE = 1e-11;

const tableTolerance = ({ problem }: Result): number =>
  "utility" in problem && NAMED_RULES.some((rule) => rule === problem.utility.type) ? TABLE_TOLERANCE : 0;

type Table = readonly number[];

function checkSameTable(stated: Table, asked: Table, w: Table, tolerance: number, path: string): void {
  // An entry may be a small difference of the w beside it, and then carries their rounding.
  const sizeOf = (s: number): number => Math.max(Math.abs(asked[s]), Math.min(w[s], w[s + 1]));
  const at = asked.findIndex((value, s) => !(Math.abs(stated[s] - value) <= tolerance * sizeOf(s)));
  if (at >= 0) reject(`${path}[${at}]`, `This is ${stated[at]}, but the problem's utility has ${asked[at]} here.`);
}

/**
 * The problem's network split into the result's classes, in the result's order.
 * Throws an `InputError` unless they really are classes of that network, with the tables that it calls for.
 */
export function statedClasses(result: Result, problem: Problem): Network {
  const { classes } = result;
  const { agents } = problem.network;
  const stated = agentEntries(classes, agents, "classes");
  const coarseOf = classIndices(problem.network);
  const firsts = new Map<number, number>();
  stated.forEach((at, agent) => {
    const first = firsts.get(at) ?? agent;
    firsts.set(at, first);
    if (coarseOf[first] === coarseOf[agent]) return;
    reject(
      `classes[${at}]`,
      `Agents ${quote(agents[first])} and ${quote(agents[agent])} are not similar in the problem.`,
    );
  });
  const split = splitClasses(problem.network, (agent) => stated[agent]);
  const splitOf = classIndices(split);
  const network = reorderClasses(
    split,
    classes.map((_, at) => splitOf[firsts.get(at) as number]),
  );

  const sights = sightCounts(network);
  network.classes.forEach(({ members, observes }, at) => {
    const { utility, observes: claimed } = classes[at];
    if (sortedSet(members.length === 1 ? [at, ...claimed] : claimed).join() !== observes.join()) {
      reject(`classes[${at}].observes`, `In the problem's network this class observes [${observes.join(", ")}].`);
    }
    if (utility.length !== sights[at]) {
      reject(`classes[${at}].utility`, `The table has ${utility.length} entries, but its agents see ${sights[at]}.`);
    }
    const asked = problem.tables?.[coarseOf[members[0]]];
    if (asked) checkSameTable(utility, asked, problem.welfare, tableTolerance(result), `classes[${at}].utility`);
  });
  return network;
}

/** What makes a certificate's tuples unfit for classes of these sizes. Only the first fault is given. */
export function tupleFaults(tuples: readonly WeightedTuple[], sizes: readonly number[]): string[] {
  for (const [at, { theta, counts }] of tuples.entries()) {
    const path = `certificate.tuples[${at}]`;
    if (theta < 0) return [`${path}.theta is ${theta}, but a value cannot be negative.`];
    if (counts.length !== sizes.length)
      return [`${path} has counts for ${counts.length} classes, not ${sizes.length}.`];
    const over = counts.findIndex(([a, x, b], group) => a + x + b > sizes[group]);
    if (over >= 0) return [`${path}.counts[${over}] uses more agents than the ${sizes[over]} in that class.`];
  }
  return [];
}
