/** The signs that a guess at a list's layout has made agents up. */
import { quote } from "../../model/errors.ts";
import type { NetworkBuilder } from "../read/builder.ts";
import { firstFew, onLines, rejectLine } from "../read/place.ts";
import { patternOf } from "./header.ts";
import { isNumber, type Row, rowText } from "./sheet.ts";

const MISSING = /^(NA|N\/A|n\/a|NaN|nan|-?[Ii]nf|NULL|null|[Nn]one|\?|#[A-Z/0]+[!?]?)$/;
const PUNCTUATION = /^[-<=>→←↔{}[\]():;,|.]+$|[^-<]->|<-[^>]/;

/** Refuses a guess. Naming the format overrides it. */
export function doubt({ line }: Row, cause: string): never {
  return rejectLine(line, `${cause}. If the line is right as it is, set the format option.`);
}

function doubtAbout(name: string, builder: NetworkBuilder, spaced: boolean): string | undefined {
  if (PUNCTUATION.test(name)) return "is not a name. Separate names by spaces or commas, or write arrows in DOT";

  if (spaced && /[,;|{}[\]]/.test(name) && !name.includes(" "))
    return "has a separator that the other lines do not use";
  const parts = name.split(/[\s,;|]+/).filter(Boolean);
  const known = parts.filter((part) => part !== name && builder.has(part)).length;
  const isList = known === parts.length || (known > 0 && /[;|]|,\S/.test(name));
  return isList ? "looks like a list of agents. Give each a field of its own" : undefined;
}

/** Refuses a line with one name that is unlike the linked agents': a title, a footer, or a link that was not split. */
function checkLoners(lists: readonly Row[], builder: NetworkBuilder): void {
  const linked = new Set<string>();
  for (const { cells } of lists) if (cells.length > 1) for (const cell of cells) linked.add(cell);
  const loners = lists.filter(({ cells }) => cells.length === 1 && !linked.has(cells[0]));
  if (loners.length === 0) return;
  const names = [...linked];
  const shapes = new Set(names.map(patternOf));
  const [numbers, spaces] = [names.every(isNumber), names.some((name) => name.includes(" "))];
  const marks = new Set(names.join("").match(/[,;|:\t]/g));
  for (const row of loners) {
    const [name] = row.cells;
    const atTop =
      row === lists[0] && shapes.size === 1 && !shapes.has(patternOf(name)) && /^\p{Lu}\p{Ll}{3}/u.test(name);
    const marked = name.match(/[,;|:\t]/g)?.some((mark) => !marks.has(mark));
    const odd = (numbers && !isNumber(name)) || (!spaces && name.includes(" ") && !shapes.has(patternOf(name)));
    // A separator after the name says that it is an agent, unless it is a sentence that a spreadsheet has padded.
    if ((row.width === 1 || name.split(" ").length > 2) && (atTop || marked || odd)) {
      doubt(
        row,
        `${quote(name)} stands alone, and is unlike the other names. Remove it, or use the other lines' separator`,
      );
    }
  }
  const lines = loners.map(({ line }) => line);
  builder.notes.push(
    `Agents without links ${onLines(lines)}: ${firstFew(loners.map(({ cells }) => quote(cells[0])))}.`,
  );
}

/** The first name that spoils a list of numbered agents: a fraction, or one number with a slip in it. */
function oddName({ agents }: NetworkBuilder): string | undefined {
  const others = agents.filter((name) => !/^-?\d+$/.test(name));
  if (others.length === agents.length) return undefined;
  const slip = others.length === 1 && agents.length > 3 && /^\d|\s\d/.test(others[0]);
  return slip || others.every(isNumber) ? others[0] : undefined;
}

/** Among words, one such as "null" is a name if it observes someone. */
const isUsedAsName = (name: string, lists: readonly Row[], { agents }: NetworkBuilder): boolean =>
  !name.startsWith("#") &&
  agents.some((other) => other !== name && !isNumber(other)) &&
  lists.some(({ cells }) => cells[0] === name && cells.length > 1);

const rowWith = (lists: readonly Row[], name: string): Row => lists.find(({ cells }) => cells.includes(name)) as Row;

export function checkNames(lists: readonly Row[], builder: NetworkBuilder, spaced: boolean): void {
  const odd = oddName(builder);
  const missing = builder.agents.find((name) => MISSING.test(name) && !isUsedAsName(name, lists, builder));
  if (missing)
    doubt(rowWith(lists, missing), `${quote(missing)} may stand for a missing value. Leave the field empty if it does`);
  for (const name of builder.agents) {
    const cause = doubtAbout(name, builder, spaced) ?? (name === odd && "is not a whole number, as other names are");
    if (cause) doubt(rowWith(lists, name), `${quote(name)} ${cause}`);
  }
  if (lists.every(({ cells }) => cells.length === 1)) {
    doubt(lists[0], "No line has two names, so this does not look like a network");
  }
  const [head] = lists[0].cells;
  const once = lists.every((row) => row === lists[0] || !row.cells.includes(head));
  if (spaced && once && lists.length > 1 && /^\p{Lu}\p{Ll}{2}/u.test(head) && builder.agents.slice(1).every(isNumber)) {
    doubt(lists[0], `${quote(rowText(lists[0]))} may be a title. If it is, start it with "#"`);
  }
  checkLoners(lists, builder);
}
