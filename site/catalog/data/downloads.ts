/** The catalog as files. No cell can hold a comma, a quote or a formula, so none is quoted. */
import { networkDigraph6 } from "../../../src/formats/write/digraph6.ts";
import {
  DECIMALS,
  type Designs,
  type FamilyEntry,
  type NetworkEntry,
  recordOf,
  type Values,
} from "../../../src/studies/catalog/entry.ts";
import { graphOf } from "../../../src/studies/catalog/matrix.ts";
import { FAMILY_WELFARES, NETWORK_WELFARES, type NetworkWelfare, RULES } from "../../../src/studies/catalog/scope.ts";
import { jsonLines } from "../../../src/studies/catalog/stored.ts";
import { DRIVERS, TOLL_RULES, type TollEntry } from "../../../src/studies/catalog/tolls.ts";

const COLUMNS = RULES.map((rule) => rule.replace("-", "_"));

const cellsOf = (values: Values): number[] => RULES.map((rule) => values[rule]);

const byColumn = (values: Values): Record<string, number> => recordOf(COLUMNS, (_, at) => values[RULES[at]]);

const csv = (rows: readonly (readonly (string | number)[])[]): string => `${rows.join("\n")}\n`;

const json = (name: string, items: readonly unknown[]): string =>
  `{"format":1,"decimals":${DECIMALS},"${name}":${jsonLines(items).trimEnd()}}\n`;

export function networksCsv(
  entries: readonly NetworkEntry[],
  welfares: readonly NetworkWelfare[] = NETWORK_WELFARES,
): string {
  const rows = entries.flatMap(({ matrix, agents, links, values }) => {
    const digraph6 = networkDigraph6(graphOf(matrix));
    return welfares.map((welfare) => [digraph6, agents, links, welfare, ...cellsOf(values[welfare])]);
  });
  return csv([["digraph6", "agents", "links", "welfare", ...COLUMNS], ...rows]);
}

export function familiesCsv(members: readonly FamilyEntry[]): string {
  const rows = members.flatMap(({ name, network, agents, links, values }) =>
    FAMILY_WELFARES.map((welfare) => [name, network.type, agents, links, welfare, ...cellsOf(values[welfare])]),
  );
  return csv([["network", "family", "agents", "links", "welfare", ...COLUMNS], ...rows]);
}

export function networksJson(entries: readonly NetworkEntry[], designs: ReadonlyMap<string, Designs>): string {
  const items = entries.map(({ id, matrix, agents, links, values, linkLoss }) => {
    const network = graphOf(matrix);
    const poa = recordOf(NETWORK_WELFARES, (welfare) => byColumn(values[welfare]));
    const digraph6 = networkDigraph6(network);
    return { id, digraph6, network, agents, links, poa, link_loss: linkLoss, designs: designs.get(id) };
  });
  return json("networks", items);
}

export function familiesJson(members: readonly FamilyEntry[]): string {
  const items = members.map(({ values, ...member }) => ({
    ...member,
    poa: recordOf(FAMILY_WELFARES, (welfare) => byColumn(values[welfare])),
  }));
  return json("families", items);
}

export function tollsCsv(entries: readonly TollEntry[]): string {
  const head = ["drivers", "degree", "blind", ...TOLL_RULES.map((rule) => `${rule === "none" ? "no" : rule}_toll`)];
  return csv([
    head,
    ...entries.map((entry) => [DRIVERS, entry.degree, entry.blind, ...TOLL_RULES.map((rule) => entry[rule])]),
  ]);
}
