/** Links as people type them: `a -> b`, `a <-> b, c` or `a -> b -> c`. They become rows of an observer and one agent. */
import { quote } from "../../model/errors.ts";
import { rejectLine } from "../read/place.ts";
import { namedEnds } from "../read/words.ts";
import type { Lines } from "./comments.ts";
import { rowCollector, type Sheet, unquoted } from "./sheet.ts";

const ARROW = /(<[-=–—]{1,3}>|[-=–—]{1,3}>|<[-=–—]{1,3}|--|[→⟶⇒➔←⟵↔⟷⇔⇄])/;
const TOKEN = new RegExp(`((?:"[^"]*"){1,50})|${ARROW.source}|([,;])`);
/** A list in brackets after an arrow, as Python prints one. */
const LISTED = /(?<=>|--|→)( ?)[[{]([^[\]{}=:]*)[\]}]\s*$/;
const BULLET = /^\s*(?:[-*•] |\[\d+\] |\d+[.)] (?=\p{L})|\{)|[.}]\s*$/gu;

/** Whether the lines are arrows and lone names, and not rows that have an arrow in one of their fields. */
export function hasArrows(lines: readonly string[]): boolean {
  if (!ARROW.test(lines.join("\n"))) return false;
  const bare = lines.map((line) => unquoted(line).trim()).filter(Boolean);
  const isLink = (line: string): boolean => {
    const [before, arrow, after] = line.split(ARROW, 3);
    if (!arrow || !/[\p{L}\p{N}]/u.test(after + before)) return false;
    const fields = line.split(/[,;\t]/).map((field) => field.trim());
    if (fields.length === 3 && fields[1] === arrow) return true;
    const inField = /[,;|](\S|\s*$)/.test(before) || (/^\s*([,;|]|$)/.test(after) && /[,;\t]/.test(before));
    return !inField && (arrow !== "--" || !/[,;\t]\S/.test(line));
  };
  const others = bare.filter((line) => !isLink(line));
  const links = bare.length - others.length;
  // Only a title may have a separator without an arrow.
  const isTitle = (line: string): boolean => line === bare[0] && links > 1 && !namedEnds(line.split(/[,;\t]/));
  const hasFields = others.some((line) => /[,;\t|]./.test(line) && !isTitle(line));
  return links > 0 && !hasFields && 2 * links > others.filter((line) => line.includes(" ")).length;
}

/** A semicolon ends a link, unless it sets an arrow apart in a field of its own. */
function statementsIn(line: string): string[] {
  const text = line.replace(LISTED, "$1$2").replace(BULLET, "");
  const parts = text.includes('"') ? [text] : text.split(";");
  return parts.every((part) => part.trim() === "" || (/[^-\s<=>→←↔]/.test(part) && ARROW.test(part))) ? parts : [text];
}

/** A line's lists of names, and the arrow that follows each list but the last. */
function parseLine(text: string, line: number): { lists: string[][]; arrows: string[] } {
  const [lists, arrows]: [string[][], string[]] = [[[]], []];
  const marked = /\s(--?[^\s<>-]+--?>|[-=]*[/!][-=]*>)\s/.exec(unquoted(text))?.[1];
  if (marked)
    rejectLine(line, `The arrow ${quote(marked)} has a label or a stroke. Write -> for a link, and leave others out.`);
  // In "a->b c->d", as igraph prints it, a space ends a link.
  const words = text.trim().split(/\s+/);
  const parted = words.every((word) => /^[^"](?!.*").*?(->|--)./.test(word)) ? words.join() : text;
  for (const token of parted.split(TOKEN).flatMap((part) => part?.trim() || [])) {
    if (token[0] !== '"' && ARROW.test(token)) {
      arrows.push(token);
      lists.push([]);
    } else if (token !== "," && token !== ";")
      lists[arrows.length].push(token.replace(/^(["'])(.*)\1$/, "$2").replaceAll('""', '"'));
  }
  const bare = lists.findIndex((names, at) => names.length === 0 && (at < arrows.length || arrows.length > 1));
  if (bare >= 0) rejectLine(line, `The arrow ${quote(arrows[Math.max(bare - 1, 0)])} needs a name on each side.`);
  if (lists.slice(1, -1).some((names) => names.length > 2)) {
    rejectLine(line, "It is not clear where one link ends and the next starts. Give each link a line of its own.");
  }
  return { lists, arrows };
}

export function arrowSheet({ lines, comments, notes }: Lines): Sheet {
  const { rows, add } = rowCollector();
  for (const [at, text] of lines.flatMap((line, at) => statementsIn(line).map((text) => [at, text] as const))) {
    const { lists, arrows } = parseLine(text, at + 1);
    if (arrows.length === 0) for (const name of lists[0]) add([name], at + 1);
    arrows.forEach((arrow, step) => {
      // Two names between two arrows are the end of one link and the start of the next.
      const lefts = step > 0 ? lists[step].slice(-1) : lists[step];
      const rights = step < arrows.length - 1 ? lists[step + 1].slice(0, 1) : lists[step + 1];
      const [back, forward] = [!/^[-=–—]+>$|[→⟶⇒➔]/.test(arrow), !/^<[-=–—]+$|[←⟵]/.test(arrow)];
      for (const left of lefts) {
        if (rights.length === 0) add([left], at + 1);
        for (const right of rights) {
          if (forward) add([left, right], at + 1);
          if (back) add([right, left], at + 1);
        }
      }
    });
  }
  return { rows, formats: ["arrows"], comments, notes };
}
