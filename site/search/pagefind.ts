/** The index that scripts/build-site.ts writes. Its script and its wasm load with the first search. */

/** A page, or a section of one. In the excerpt, which is HTML, the words found are inside `<mark>`. */
export interface Passage {
  readonly url: string;
  readonly excerpt: string;
}

export interface Hit extends Passage {
  readonly meta: { readonly title: string };
  readonly sub_results: readonly (Passage & { readonly title: string; readonly locations: readonly number[] })[];
}

export interface Match {
  data(): Promise<Hit>;
}

interface Pagefind {
  search(query: string): Promise<{ results: Match[] }>;
}

const SCRIPT = "/pagefind/pagefind.js";

/** The pages that hold the words, best first. */
export async function findPages(query: string): Promise<Match[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ SCRIPT);
  return (await pagefind.search(query)).results;
}
