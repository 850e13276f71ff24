/** Rows between bars, with a rule under their header, as in Markdown and in what databases print. */
import { onLines, rejectLine } from "../read/place.ts";
import type { Lines } from "./comments.ts";
import { rowCollector, type Sheet } from "./sheet.ts";

/** A line that only sets a header apart. */
export const RULE = /^(?=[-_=+|:\s]+$).*(---|___|===|[|:]-{1,2}[|:]|\| -{1,2} \|)/;

/** A field without its emphasis and its escapes. */
const bare = (field: string): string =>
  field
    .trim()
    .replace(/^(\*\*|`)(.+)\1$/, "$2")
    .replace(/\\([|_*])/g, "$1");

export function markdownSheet({ whole: lines }: Lines): Sheet | undefined {
  const rule = lines.findIndex((line, at) => RULE.test(line) && /[|+]/.test(line) && lines[at - 1]?.includes("|"));
  if (rule < 0) return undefined;
  const { rows, add } = rowCollector();
  let end = rule - 1;
  for (; lines[end]?.includes("|") || RULE.test(lines[end] ?? ""); end++) {
    const inner = lines[end].trim().replace(/^\||(?<!\\)\|$/g, "");
    if (!RULE.test(lines[end])) add(inner.split(/(?<!\\)\|/).map(bare), end + 1);
  }
  const comments = lines.flatMap((text, at) =>
    (at < rule - 1 || at >= end) && /[\p{L}\p{N}]/u.test(text) ? [{ line: at + 1, text }] : [],
  );
  const stray = comments.find(({ text }) => text.includes("|"));
  if (stray) rejectLine(stray.line, "This row stands apart from the others. Keep one set of rows in the file.");
  const ignored = comments.length > 0 ? [`Ignored the text ${onLines(comments.map(({ line }) => line))}.`] : [];
  return { rows, header: rows[0]?.line === rule, comments, notes: ["Fields are separated by bars.", ...ignored] };
}
