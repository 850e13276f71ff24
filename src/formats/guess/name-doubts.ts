/** The signs that a reading of a list has made an agent out of something else. */
import { quote } from "../../model/errors.ts";
import type { Listed } from "../rows/links.ts";
import { isNumber, isWeight, isWhole, patternOf, type Row, type Sheet } from "../rows/sheet.ts";

/** Where a reading is in doubt, and why. A guess is refused for a doubt, and a named format only warns of it. */
export type Doubts = Generator<readonly [row: Row, cause: string]>;

const MISSING = /^(NA|<NA>|N\/A|n\/a|NaN|nan|-?[Ii]nf|NULL|null|[Nn]one|nobody|no one|\?|#[A-Z/0]+[!?]?)$/;
const PUNCTUATION = /^[-–—<=>{}[\]():;,|.…]+$|[^-<]->|<-[^>]/;
const POINT = /^(POINT ?)?\(-?[\d.]+((, ?| )-?[\d.]+)+\)$/;

const isUnbalanced = (name: string): boolean =>
  /^\(|[[\]{}]/.test(name) && name.split(/[[({]/).length !== name.split(/[\])}]/).length;

/** Each test of a name, with what to say of a name that meets it. */
function nameTests(
  { builder, heads, tails }: Listed,
  { spaced, formats }: Sheet,
): [(name: string) => boolean, string][] {
  const some = (names: ReadonlySet<string>, pattern: RegExp): boolean => [...names].some((name) => pattern.test(name));
  const [spacedHeads, wordHeads] = [some(heads, / /), some(heads, /\p{L}/u) && ![...heads].some(isWeight)];
  const spacedOnlyInHeads = [...heads].every((head) => head.includes(" ")) && !some(tails, / /);
  // The nodes of a grid are named by their coordinates, and stand at both ends of links.
  const isGrid = some(heads, POINT) && (some(tails, POINT) || ![...tails].some(isNumber));
  const words = builder.agents.filter((name) => !/^-?\d+$/.test(name));
  const isSlip = words.length === 1 && builder.agents.length > 3 && /^\d|\s\d/.test(words[0]);
  const odd = words.length < builder.agents.length && (isSlip || words.every(isNumber)) ? words[0] : undefined;
  const arrows = formats?.[0] === "arrows";
  const partsOf = (name: string): string[] => name.split(/[\s,;|]+/).filter((part) => part && part !== name);
  const isList = (name: string): boolean => {
    if (POINT.test(name) || !/[\s,;|]/.test(name)) return false;
    const parts = partsOf(name);
    const known = parts.filter((part) => builder.has(part)).length;
    if (known > 0 && (known === parts.length || /[;|]|,\S/.test(name))) return true;
    // In "a b,c", the space may be what sets the observer apart.
    if (known > 0 && spacedOnlyInHeads && builder.has(parts[0])) return true;
    if (!spacedHeads && parts.length > 1 && parts.every(isNumber)) return true;
    const hasRun = (from: number, to?: number): boolean => builder.has(parts.slice(from, to).join(" "));
    return (
      !heads.has(name) && parts.some((_, at) => at > 0 && hasRun(0, at)) && parts.some((_, at) => at > 0 && hasRun(at))
    );
  };
  const hasMore = (name: string): boolean =>
    (!spacedHeads && partsOf(name).some((part) => builder.has(part) || isWeight(part))) || /[:[(=]/.test(name);
  return [
    // Among words, one such as "null" is a name if it observes someone.
    [
      (name) => MISSING.test(name) && (name[0] === "#" || !heads.has(name) || words.length === 1),
      "may stand for a missing value. Leave the field empty if it does",
    ],
    [
      (name) => PUNCTUATION.test(name) || isUnbalanced(name),
      "is not a name. Separate names by spaces or commas, or write links as a -> b or a -- b",
    ],
    [(name) => POINT.test(name) && !isGrid, "looks like a position or a list, and not a name"],
    [
      (name) => Boolean(spaced) && /^[^ ]*[,;|{}[\]][^ ]*$/.test(name) && !POINT.test(name),
      "has a separator that the other lines do not use",
    ],
    [isList, "looks like a list of agents. Give each a field of its own"],
    [
      (name) => (arrows || !heads.has(name)) && /^(and|&|sees|observes|watches)$/.test(name),
      "is a word, and hardly a name. Remove it",
    ],
    [
      (name) => wordHeads && isWeight(name) && (arrows || !isWhole(name)),
      "looks like a weight, and not a name. Remove it",
    ],
    [
      (name) => arrows && !heads.has(name) && hasMore(name),
      "may be a name and something more. Remove all but the names",
    ],
    [
      (name) =>
        !heads.has(name) &&
        builder.has(/^(.+?) ?(\([\d.]+\)|[:=][\d.]+)$/.exec(name)?.[1] ?? "") &&
        !name.includes(" "),
      "may be a name and a weight. Remove the weight",
    ],
    [
      (name) => /^false$/i.test(name) && !heads.has(name),
      "looks like a truth value, and not a name. Set the columns option to those of the two agents and of this value",
    ],
    [
      (name) => name === "-1" && builder.agents.every((other) => /^-?[01]$/.test(other)),
      "looks like an entry of an incidence matrix, which is not read. Save the adjacency matrix",
    ],
    [(name) => /^(\S+ ){3}(\p{Ll}+,? ){4}/u.test(name), "looks like a sentence, and not a name"],
    [(name) => name === odd, "is not a whole number, as other names are"],
  ];
}

export function* nameDoubts(listed: Listed, sheet: Sheet): Doubts {
  const tests = nameTests(listed, sheet);
  for (const name of listed.builder.agents) {
    const cause = tests.find(([test]) => test(name))?.[1];
    if (cause) yield [listed.lists.find(({ cells }) => cells.includes(name)) as Row, `${quote(name)} ${cause}`];
  }
}

/** A line with one name that is unlike the linked agents': a title, a footer, or a link that was not split. */
export function* lonerDoubts({ lists, heads, tails, loners }: Listed): Doubts {
  if (loners.length === 0) return;
  const names = [...heads, ...tails];
  // Only a first line or a name with a space is judged by its pattern, and the patterns of a long list take time.
  const judged = loners.some(
    (row) => row.cells[0].includes(" ") || (row === lists[0] && /^\p{Lu}/u.test(row.cells[0])),
  );
  const patterns = new Set(judged ? names.map(patternOf) : []);
  const [numbers, spaces] = [names.every(isNumber), names.some((name) => name.includes(" "))];
  const marks = new Set(names.join("").match(/[,;|:\t]/g));
  for (const row of loners) {
    const [name] = row.cells;
    // A separator after the name says that it is an agent, unless it is a sentence that a spreadsheet has padded.
    if (row.width > 1 && name.split(" ").length < 3) continue;
    const unlike = !patterns.has(patternOf(name));
    const atTop = row === lists[0] && patterns.size === 1 && unlike && /^\p{Lu}\p{Ll}{3}/u.test(name);
    const marked = name.match(/[,;|:\t]/g)?.some((mark) => !marks.has(mark));
    if (atTop || marked || (numbers && !isNumber(name)) || (!spaces && name.includes(" ") && unlike)) {
      const remedy = "Unless it is an agent, remove it or use the other lines' separator";
      yield [row, `${quote(name)} stands alone, and is unlike the other names. ${remedy}`];
    }
  }
}
