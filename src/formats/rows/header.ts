/** Tells the titles and the header above a list from its first links. */
import { quote } from "../../model/errors.ts";
import { onLines } from "../read/place.ts";
import { INDEX, NOUN, namedEnds, plain } from "./header-words.ts";
import { countsUp, isNumber, type Row, rowText, type Sheet, widest } from "./sheet.ts";

export interface Body {
  readonly rows: readonly Row[];
  readonly header?: Row;
  /** The columns of the observer and of the observed agent. */
  readonly ends: readonly [number, number];
  readonly notes: readonly string[];
}

/** A title and a header lie within this many rows of the top. */
export const TOP = 8;

const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

/** A name with its runs of digits, capitals and other letters collapsed: "Robot 12" gives "Aa 9". */
export function patternOf(name: string): string {
  return name
    .replace(/[^\P{L}\p{Lu}]+/gu, "a")
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\d+/g, "9");
}

function namesIn(rows: readonly Row[], columns: number): Set<string> {
  const names = new Set<string>();
  for (const { cells } of rows) for (let at = 0; at < Math.min(columns, cells.length); at++) names.add(cells[at]);
  names.delete("");
  return names;
}

const wordCount = (text: string): number => text.split(" ").length;

/** Whether a row is text about the rows below it. */
function isTitle(row: Row, below: readonly Row[], names: ReadonlySet<string>, spaced: boolean): boolean {
  const text = rowText(row);
  if (!hasLetter(text) || names.has(row.cells[0])) return false;
  if (!spaced && row.cells.length > 1) return false;
  const others = [...names];
  if (others.every(isNumber)) {
    if (row.cells.length > 1 && row.cells.slice(1).every(isNumber)) return false;
    const fitsPairs = row.cells.length === 2 && widest(below) === 2;
    return !fitsPairs && (row.cells.length === 1 || !INDEX.test(plain(row.cells[0])));
  }
  if (!spaced && others.every((name) => wordCount(name) < wordCount(text))) return true;
  const setApart = below[0].line > row.line + 1 && below[1]?.line === below[0].line + 1;
  const wide = spaced && row.cells.length > Math.max(2, widest(below));
  if (!(wide || (setApart && /^\p{Lu}\p{Ll}/u.test(text))) || row.cells.some((cell) => names.has(cell))) return false;
  const shapes = new Set(others.map(patternOf));
  return row.cells.some((cell) => !shapes.has(patternOf(cell)));
}

/** Whether a row heads the rows below it, though its words are not the usual ones. */
function isHeader({ cells }: Row, below: readonly Row[], names: ReadonlySet<string>): boolean {
  const keys = cells.map(plain);
  if (cells[0] === "") return cells.length > 2;
  if (cells.length < 2 || cells.some((cell) => names.has(cell) || isNumber(cell))) return false;
  const overNumbers = (column: number): boolean =>
    below.some((row) => row.cells[column]) && below.every((row) => !row.cells[column] || isNumber(row.cells[column]));
  if ((overNumbers(0) && overNumbers(1)) || cells.slice(2, 50).some((_, at) => overNumbers(at + 2))) return true;
  const stem = (name: string): string => (name.length === 1 ? "" : plain(name).replace(/\d+$/, ""));
  const isNoun = (key: string): boolean => NOUN.test(key) && !/^[\dab]$/.test(key);
  return keys.slice(0, 2).every(isNoun) && ![...names].some((name) => stem(name) === stem(cells[0]));
}

function bodyUnder(titles: readonly Row[], header: Row | undefined, rows: readonly Row[]): Body {
  const lines = titles.map(({ line }) => line);
  const notes = titles.length > 0 ? [`Skipped the title ${quote(rowText(titles[0]))} ${onLines(lines)}.`] : [];
  if (!header) return { rows, ends: [0, 1], notes };
  const first = header.cells.length > 2 && INDEX.test(plain(header.cells[0])) ? 1 : 0;
  notes.push(`Took line ${header.line}, ${quote(rowText(header).trim())}, as the header.`);
  return { rows, header, ends: namedEnds(header) ?? [first, first + 1], notes };
}

/** R and pandas print each row's number, and nothing above that column. */
function overRowNumbers(header: Row, below: readonly Row[]): Row {
  const numbered =
    below.every(({ width }) => width === header.width + 1) && countsUp(below.map(({ cells }) => cells[0]));
  // Unless names follow them, the numbers could also be the observers of links that have weights.
  if (!numbered || below.every(({ cells }) => isNumber(cells[1]))) return header;
  return { ...header, cells: ["", ...header.cells], width: header.width + 1 };
}

/** Whether the rows above a would-be header are links, and not titles. */
function areLinks(titles: readonly Row[], header: Row, names: ReadonlySet<string>): boolean {
  const recurs = (cell: string, title: Row): boolean =>
    names.has(cell) || titles.some((other) => other !== title && other.cells.slice(0, 2).includes(cell));
  return titles.some((title) => {
    const [first, second] = title.cells;
    if (second === undefined) return false;
    const short = title.cells.length <= header.cells.length;
    return !hasLetter(first) || recurs(first, title) || (short && !isNumber(second) && recurs(second, title));
  });
}

/** The body under a header that names the two ends of a link, if there is one. */
function underNamedHeader({ rows, spaced }: Sheet): Body | undefined {
  // Between spaces, a title such as "Links from robots to bases" has a header's words, but more of them than a row.
  const most = spaced ? Math.max(2, widest(rows.filter((row, at) => at >= TOP || !namedEnds(row)))) : Infinity;
  const at = rows.slice(0, TOP).findIndex((row) => row.cells.length <= most && namedEnds(row));
  if (at < 0) return undefined;
  const [titles, header, below] = [rows.slice(0, at), rows[at], rows.slice(at + 1)];
  const usual = /^(source,target|from,to)$/.test(`${namedEnds(header)?.map((end) => plain(header.cells[end]))}`);
  if (!usual || titles.length > 0) {
    const names = namesIn(below, header.cells.length);
    // Agents may be called "start" and "end", and then they have other links too.
    const isLink = !usual && header.cells.slice(0, 2).some((cell) => names.has(cell));
    if (isLink || areLinks(titles, header, names)) return undefined;
  }
  return bodyUnder(titles, spaced ? overRowNumbers(header, below) : header, below);
}

/** The body under whatever is unlike the rows below it. */
function underOtherText({ rows, spaced }: Sheet): Body {
  let start = 0;
  for (; start < Math.min(TOP, rows.length - 1); start++) {
    const [row, below] = [rows[start], rows.slice(start + 1)];
    if (row.cells[0] !== "" && !hasLetter(rowText(row))) break;
    const names = namesIn(below, spaced ? Infinity : 2);
    if (isTitle(row, below, names, spaced)) continue;
    if (isHeader(row, below, names)) return bodyUnder(rows.slice(0, start), row, below);
    // A title may stand above a header whose words are not the usual ones.
    if (names.has(row.cells[0]) || below.length < 2 || row.cells[1] === below[0].cells[0]) break;
    if (!isHeader(below[0], below.slice(1), namesIn(below.slice(1), 2))) break;
  }
  return bodyUnder(rows.slice(0, start), undefined, rows.slice(start));
}

export const findBody = (sheet: Sheet): Body => underNamedHeader(sheet) ?? underOtherText(sheet);
