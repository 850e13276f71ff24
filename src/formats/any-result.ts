import type { AnyResult } from "../model/result.ts";

export const exactOf = (result: AnyResult) =>
  (result as { exact?: { poa: string; utility: string[][] | string[][][]; theta: string[] } }).exact;

/** For each class, a table of fractions for each function, if the result is exact. */
export const fractionsOf = (result: AnyResult): string[][][] | undefined =>
  exactOf(result)?.utility.map((own) => (Array.isArray(own[0]) ? own : [own]) as string[][]);
