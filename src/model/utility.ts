import { splitClasses } from "./classes.ts";
import { quote, reject } from "./errors.ts";
import type { NAMED_RULES } from "./forms.ts";
import { completeOptimum } from "./full-information.ts";
import { agentEntries, classIndices, type Network, sightCounts } from "./network.ts";
import type { UtilitySpec } from "./request.ts";
import { LARGEST_VALUE } from "./welfare.ts";

/** Classes with a table each, exactly as long as the number of agents that a member sees. */
export interface Assignment {
  readonly network: Network;
  readonly tables: readonly (readonly number[])[];
}

/** f(1) to f(n) of a named rule, given w(0) to w(n). */
export function ruleTable(rule: (typeof NAMED_RULES)[number], welfare: readonly number[]): number[] {
  if (rule === "full-information") return completeOptimum(welfare).table;
  return welfare.slice(1).map((value, at) => (rule === "marginal" ? value - welfare[at] : value / (at + 1)));
}

function checkTable(table: readonly number[], path: string, agent: string, seen: number): void {
  if (table.length < seen) {
    reject(
      path,
      `The table stops at f(${table.length}), but agent ${quote(agent)} sees ${seen} agents, itself included. Give f(1) to f(${seen}).`,
    );
  }
  const at = table.slice(0, seen).findIndex((value) => Math.abs(value) > LARGEST_VALUE);
  if (at >= 0) reject(`${path}[${at}]`, `${table[at]} is too large. Keep every entry between -1e50 and 1e50.`);
  if (table[0] > 0 && table[0] < 1 / LARGEST_VALUE) {
    reject(`${path}[0]`, `${table[0]} is too small. A positive f(1) must be at least 1e-50.`);
  }
}

type CustomClasses = Extract<UtilitySpec, { type: "custom" }>["classes"];

function assignCustom(classes: CustomClasses, coarse: Network): Assignment {
  const entries = agentEntries(classes, coarse.agents, "utility.classes");
  const sights = sightCounts(coarse);
  const classOfAgent = classIndices(coarse);
  const tableOf = (agent: number): number[] => classes[entries[agent]].utility.slice(0, sights[classOfAgent[agent]]);
  const keys = new Map<string, string>();
  const network = splitClasses(coarse, (agent) => {
    const [entry, seen] = [entries[agent], sights[classOfAgent[agent]]];
    const use = `${entry} ${seen}`;
    if (!keys.has(use)) {
      checkTable(classes[entry].utility, `utility.classes[${entry}].utility`, coarse.agents[agent], seen);
      keys.set(use, tableOf(agent).join());
    }
    return keys.get(use);
  });
  return { network, tables: network.classes.map(({ members }) => tableOf(members[0])) };
}

/** Gives each class its table, and splits the classes whose members have different ones. */
export function assignUtility(spec: UtilitySpec, network: Network, welfare: readonly number[]): Assignment {
  if (spec.type === "custom") return assignCustom(spec.classes, network);
  const sights = sightCounts(network);
  const table = spec.type === "table" ? spec.values : ruleTable(spec.type, welfare);
  if (spec.type === "table") {
    const most = Math.max(...sights);
    checkTable(table, "utility.values", network.agents[network.classes[sights.indexOf(most)].members[0]], most);
  }
  const cuts = new Map([...new Set(sights)].map((seen) => [seen, table.slice(0, seen)]));
  return { network, tables: sights.map((seen) => cuts.get(seen) as number[]) };
}
