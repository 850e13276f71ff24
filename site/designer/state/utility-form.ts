/** The question that is asked: the optimal design, or the price of anarchy of some tables. */
import { splitClasses } from "../../../src/model/classes.ts";
import { classIndices, type Network, sightCounts } from "../../../src/model/network.ts";
import { type UtilitySpec, utilitySchema } from "../../../src/model/request.ts";
import type { Result } from "../../../src/model/result.ts";
import { readForm, readNumbers, type Texts, textsOf } from "../../components/problem-form/fields.ts";

/** A table as typed, and the agents that use it. It goes by names, so it stays with them as the classes change. */
export interface OwnTable {
  readonly agents: readonly string[];
  readonly text: string;
}

export interface UtilityForm {
  readonly type: UtilitySpec["type"] | "optimal";
  readonly texts: Texts;
  readonly tables: readonly OwnTable[];
}

export interface TableRow extends OwnTable {
  /** The class of its agents. */
  readonly index: number;
  /** How many entries the table needs. */
  readonly sight: number;
}

export function utilityForm(spec?: UtilitySpec): UtilityForm {
  const tables = spec?.type === "custom" ? spec.classes : [];
  return {
    type: spec?.type ?? "optimal",
    texts: spec?.type === "table" ? textsOf(spec) : { values: "" },
    tables: tables.map(({ agents, utility }) => ({ agents: agents.map(String), text: utility.join(", ") })),
  };
}

/** A result's tables to six digits, as a start for one's own. Entries that are only the solver's rounding become 0. */
export function tablesOf({ classes }: Result): OwnTable[] {
  return classes.map(({ agents, utility }) => ({
    agents,
    text: utility.map((value) => (Math.abs(value / utility[0]) < 1e-12 ? 0 : Number(value.toPrecision(6)))).join(", "),
  }));
}

/** A row for each class, or several where its members were given different tables. */
export function tableRows(tables: readonly OwnTable[], network: Network): TableRow[] {
  const tableOf = new Map(tables.flatMap((table) => table.agents.map((name) => [name, table])));
  const [classOf, sights] = [classIndices(network), sightCounts(network)];
  return splitClasses(network, (agent) => tableOf.get(network.agents[agent])).classes.map(({ members }) => ({
    agents: members.map((agent) => network.agents[agent]),
    text: tableOf.get(network.agents[members[0]])?.text ?? "",
    index: classOf[members[0]],
    sight: sights[classOf[members[0]]],
  }));
}

export function withTable(tables: readonly OwnTable[], table: OwnTable): OwnTable[] {
  const moved = new Set(table.agents);
  const others = tables.map(({ agents, text }) => ({ agents: agents.filter((name) => !moved.has(name)), text }));
  return [...others.filter(({ agents }) => agents.length > 0), table];
}

/** Lets an agent's table follow it to a new name. */
export function renameInTables(tables: readonly OwnTable[], before: string, after: string): readonly OwnTable[] {
  if (before === after) return tables;
  return tables.map(({ agents, text }) => ({
    agents: agents.filter((name) => name !== after).map((name) => (name === before ? after : name)),
    text,
  }));
}

/** The `utility` of the request, which the optimal design does not have. Its classes are the rows of `tableRows`. */
export function readUtility({ type, texts, tables }: UtilityForm, network: Network): { utility?: UtilitySpec } {
  if (type === "optimal") return {};
  if (type === "table" || type === "formula") return { utility: readForm("utility", utilitySchema, { type, texts }) };
  if (type !== "custom") return { utility: { type } };
  const classes = tableRows(tables, network).map(({ agents, text }, at) => ({
    agents: [...agents],
    utility: readNumbers(text, `utility.classes[${at}].utility`),
  }));
  return { utility: { type, classes } };
}
