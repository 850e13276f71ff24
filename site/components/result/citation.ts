import { describeResult } from "../../../src/formats/describe.ts";
import type { Result } from "../../../src/model/result.ts";
import { PAPER } from "./paper.ts";

/** A result's title holds no name that a person chose, so these few signs are all that LaTeX could trip on. */
const inLatex = (title: string): string =>
  title.replace(/w\(j\) = .*$/, (formula) => {
    const mathematics = formula
      .replace("√j", "\\sqrt{j}")
      .replace("min", "\\min")
      .replace(/\^(.*)$/, "^{$1}");
    return `$${mathematics}$`;
  });

/** BibTeX entries for the result and for the paper. */
export function bibtexOf(result: Result, address: string | null): string {
  const { title, poa } = describeResult(result);
  const paper = `@misc{singh2025optimal,
  author = {${PAPER.byline.replace(",", " and")}},
  title = {${PAPER.title}},
  year = {2025},
  eprint = {${PAPER.arxiv}},
  archivePrefix = {arXiv}
}`;
  const own = `@misc{sightline-${result.id ?? "result"},
  author = {{Sightline}},
  title = {{${inLatex(title)}}},
  note = {Price of anarchy ${poa}}${address ? `,\n  url = {${address}}` : ""}
}`;
  return `${own}\n\n${paper}`;
}

/** The same as a sentence. */
export function citationOf(result: Result, address: string | null): string {
  const { title, poa } = describeResult(result);
  const method = `${PAPER.byline}, "${PAPER.title}", arXiv:${PAPER.arxiv}, 2025`;
  return `${title}: price of anarchy ${poa}. Computed with Sightline, by the method of ${method}.${address ? ` ${address}` : ""}`;
}
