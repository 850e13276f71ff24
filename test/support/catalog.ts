/** The committed catalog, for unit and browser tests. */
import { readFileSync } from "node:fs";
import { readCatalog } from "../../site/catalog/data/catalog.ts";
import { seededRandom } from "../../src/model/random.ts";

export const dataFile = (name) => readFileSync(new URL(`../../site/data/${name}`, import.meta.url), "utf8");

export const catalog = readCatalog(dataFile("networks.json"), dataFile("families.json"));

export const designs = new Map(JSON.parse(dataFile("designs.json")));

export const member = (name) => catalog.members.find((one) => one.name === name);

/** The same shuffle in every run. */
export function shuffled(items, seed) {
  const random = seededRandom(seed);
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** One more link, 2 → 4, lowers its optimal PoA under covering from 0.5 to 0.4. */
export const HURT_EDGES = [
  [1, 2],
  [1, 3],
  [2, 3],
  [3, 4],
  [4, 2],
  [4, 3],
];
