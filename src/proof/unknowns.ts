import type { Setting, Tuple } from "./setting.ts";

/** The part of a row that depends on the unknowns: Σ values[i] · z[indices[i]]. */
export interface Terms {
  readonly indices: number[];
  readonly values: number[];
}

/**
 * What a program chooses besides μ. Theorem 3 chooses every table entry, and Theorem 2 a multiplier λ_j
 * for each given table. In both a row reads w(B) + terms·z ≤ μ·w(A), so one solver and one check serve.
 */
export interface Unknowns {
  readonly count: number;
  /** Whether an unknown may take either sign, so that its terms must cancel exactly and not just be ≥ 0. */
  readonly free: boolean;
  terms(tuple: Tuple): Terms;
  /** λ_j·f_j(s) for every entry. */
  prices(z: Float64Array): Float64Array;
  /** A tuple whose only term is one unknown, with the given sign. */
  loneTuple(index: number, sign: 1 | -1): Tuple;
}

export function tableUnknowns(setting: Setting): Unknowns {
  return {
    count: setting.entries,
    free: true,
    terms(tuple) {
      const terms: Terms = { indices: [], values: [] };
      setting.eachTerm(tuple, (entry, coefficient) => {
        terms.indices.push(entry);
        terms.values.push(coefficient);
      });
      return terms;
    },
    prices: (z) => z,
    loneTuple: (entry, sign) => setting.loneTuple(entry, sign),
  };
}

/** The multipliers of given tables, each of which has f(1) > 0. */
export function multiplierUnknowns(setting: Setting, tables: readonly (readonly number[])[]): Unknowns {
  const entries = tables.flat();
  const classes = tables.flatMap((table, group) => table.map(() => group));
  return {
    count: tables.length,
    free: false,
    terms(tuple) {
      const terms: Terms = { indices: [], values: [] };
      setting.eachTerm(tuple, (entry, coefficient, group) => {
        if (terms.indices.at(-1) !== group) {
          terms.indices.push(group);
          terms.values.push(0);
        }
        terms.values[terms.values.length - 1] += coefficient * entries[entry];
      });
      return terms;
    },
    prices: (lambda) => new Float64Array(entries).map((value, entry) => value * lambda[classes[entry]]),
    loneTuple: (group, sign) => setting.loneTuple(setting.offsets[group], sign),
  };
}
