import type { FamilyEntry, NetworkEntry } from "../../../src/studies/catalog/entry.ts";
import { familyEntry, networkEntry } from "../../../src/studies/catalog/stored.ts";

export interface Catalog {
  /** By agents, then links, then code. */
  readonly networks: readonly NetworkEntry[];
  readonly byId: ReadonlyMap<string, NetworkEntry>;
  /** The members of every family, by family and then by size. */
  readonly members: readonly FamilyEntry[];
}

/** Reads the text of networks.json and families.json in site/data. */
export function readCatalog(networksText: string, familiesText: string): Catalog {
  const networks: NetworkEntry[] = JSON.parse(networksText).map(networkEntry);
  return {
    networks,
    byId: new Map(networks.map((entry) => [entry.id, entry])),
    members: JSON.parse(familiesText).map(familyEntry),
  };
}

export const ofSize = <Entry extends { readonly agents: number }>(entries: readonly Entry[], agents: number): Entry[] =>
  entries.filter((entry) => entry.agents === agents);
