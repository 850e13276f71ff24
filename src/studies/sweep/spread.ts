/** Gathers the rows of a sweep that differ only in a seed. Pages load this without the schemas. */
import { valuesAt } from "./grid.ts";
import type { SweepRow, Variation } from "./schema.ts";

/** The prices of anarchy of some rows. An unbounded one counts as infinite. */
export interface Spread {
  /** The index of the value of each field that is not averaged over. */
  readonly place: readonly number[];
  readonly mean: number;
  readonly least: number;
  readonly most: number;
  /** The indices of the rows that have the least and the most. */
  readonly leastAt: number;
  readonly mostAt: number;
}

export const isSeed = ({ path }: Variation): boolean => path.endsWith(".seed");

/** The row's own price of anarchy, or that of a rule. A row that failed has none. */
export function poaIn(row: SweepRow, rule?: string): number | undefined {
  if (row.status === "failed") return undefined;
  return (rule === undefined ? row.poa : row.rules?.[rule]) ?? Infinity;
}

/**
 * A spread for each combination of the `kept` fields, over all values of the others. `rows` may be only the first of
 * the sweep's rows. Those that failed are left out.
 */
export function spreadsOf(
  vary: readonly Variation[],
  kept: readonly Variation[],
  rows: readonly SweepRow[],
  rule?: string,
): Spread[] {
  const numbered = vary.map(({ path, values }) => ({ path, values: [...values.keys()] }));
  const found = new Map<string, Spread & { readonly count: number }>();
  rows.forEach((row, at) => {
    const poa = poaIn(row, rule);
    if (poa === undefined) return;
    const all = valuesAt(numbered, at) as number[];
    const place = kept.map((field) => all[vary.indexOf(field)]);
    const old = found.get(place.join()) ?? { count: 0, mean: 0, least: poa, most: poa, leastAt: at, mostAt: at };
    found.set(place.join(), {
      ...old,
      place,
      count: old.count + 1,
      mean: (old.mean * old.count + poa) / (old.count + 1),
      ...(poa < old.least && { least: poa, leastAt: at }),
      ...(poa > old.most && { most: poa, mostAt: at }),
    });
  });
  return [...found.values()];
}
