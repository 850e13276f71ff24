/** Tells the titles and the header above some rows from the rows themselves, and finds the columns to use. */
import { quote, reject } from "../../model/errors.ts";
import { type Note, warning } from "../read/notes.ts";
import { firstFew, onLines, rejectLine } from "../read/place.ts";
import { NOUN, namedEnds, namesAnEnd, plain, SUBJECT } from "../read/words.ts";
import { listIn } from "./literal.ts";
import {
  columnOf,
  isNumber,
  isWeight,
  isWhole,
  namesIn,
  overlap,
  patternOf,
  type Row,
  type RowOptions,
  rowText,
  type Sheet,
  TOP,
  toRow,
  widest,
} from "./sheet.ts";

export interface Body {
  readonly titles: readonly Row[];
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** The columns that the caller chose, from 0. */
  readonly chosen?: readonly number[];
}

export interface LinkBody extends Body {
  /** The columns of the observer and of the observed agent. */
  readonly ends: readonly [number, number];
  /** Whether the header or the caller named those columns. Otherwise they are the first two. */
  readonly named: boolean;
  readonly notes: readonly (Note | false | undefined)[];
}

const hasLetter = (text: string): boolean => /\p{L}/u.test(text);
const wordCount = (text: string): number => text.split(" ").length;
const TITLE_WORD =
  /\b(the|of|for|and|who|whom|our|my|networks?|graph|edges?|edgelist|links|list|data|team|topology|adjacency|matrix|sensors|agents|nodes|positions|export(ed)?)\b|:$/i;

/** Whether a row is text about the rows below it. `asWritten`, only a phrase can be, and never one word. */
function isTitle(row: Row, below: readonly Row[], spaced: boolean, asWritten: boolean): boolean {
  const text = rowText(row);
  if (!hasLetter(text) || (!spaced && row.cells.length > 1) || row.dict) return false;
  const capital = /^\p{Lu}\p{Ll}/u.test(text);
  const setApart = below[0].line > row.line + 1 && below[1]?.line === below[0].line + 1;
  const worded = TITLE_WORD.test(text);
  if (asWritten ? !worded || wordCount(text) < 2 : !worded && !setApart && !(capital && wordCount(text) > 2))
    return false;
  const names = namesIn(below, 0, spaced ? Infinity : 2);
  if (overlap(row.cells.filter(hasLetter), names)) return false;
  const others = [...names];
  if (others.every(isNumber)) {
    return (
      row.cells.length === 1 ||
      !(
        row.cells.slice(1).every(isNumber) ||
        (row.cells.length === widest(below) && !setApart && (!worded || row.cells.length === 2))
      )
    );
  }
  if (!spaced && others.every((name) => wordCount(name) < wordCount(text))) return true;
  const patterns = new Set(others.map(patternOf));
  const wide = spaced && row.cells.length > Math.max(2, widest(below));
  return (wide || (setApart && capital)) && row.cells.some((cell) => !patterns.has(patternOf(cell)));
}

/** What names of one series share: "UAV 1" and "UAV 2" give "uav", and single letters and numbers give marks. */
const stemOf = (name: string): string =>
  isNumber(name) ? "9" : /^[a-z]$/i.test(name) ? "a" : (/\p{L}+|$/u.exec(name) as string[])[0].toLowerCase();

/**
 * What a first row is, when its words are not the usual ones: a header if it is text above numbers or two nouns, a link
 * if its names come again or are like the others, and otherwise open to doubt.
 */
function kindOf(
  { cells, dict }: Row,
  below: readonly Row[],
  spaced: boolean,
  asWritten: boolean,
): "header" | "link" | "lone link" | "doubt" {
  if (cells[0] === "") return cells.length > 2 ? "header" : "link";
  const [ends, firsts] = [cells.slice(0, 2), namesIn(below, 0, 2)];
  const recurs = overlap(
    cells.flatMap((cell, at) => listIn(cell) ?? (at < 2 || hasLetter(cell) ? cell : [])),
    new Set([...namesIn(below, 0, Infinity)].flatMap((cell) => listIn(cell) ?? cell)),
  );
  if (cells.length < 2 || dict || below.length === 0 || (spaced ? recurs : overlap(cells, firsts) && recurs))
    return "link";
  const stems = new Set([...firsts].map(stemOf));
  const overNumbers = (column: number): boolean => {
    const values = columnOf(below, column).filter(Boolean);
    return values.length > 0 && values.every(isWeight);
  };
  const isNoun = (cell: string): boolean => NOUN.test(plain(cell)) && !/^[\dab]?$/.test(plain(cell));
  if (ends.every(isNoun) && !stems.has(stemOf(cells[0]))) return "header";
  if (!cells.some(isWeight)) {
    if (overNumbers(0) && overNumbers(1)) return asWritten ? "doubt" : "header";
    if (cells.slice(2, 50).some((_, at) => overNumbers(at + 2))) return "header";
  }
  if (recurs) return "link";
  const stock = /^(u,v|i,j|s,t|tx,rx|rx,tx)$/i.test(`${ends}`) || ends.some(namesAnEnd);
  if (!stock && ends.every((cell) => stems.has(stemOf(cell)))) return "link";
  if (!stock && ends.some(isNumber) && stems.has("9")) return "link";
  // Among links that share no agent, the first is like the rest.
  const mentions = below.reduce((sum, row) => sum + Math.min(2, row.cells.length), 0);
  const patterns = new Set([...firsts].map(patternOf));
  const alike = patterns.size > 1 || ends.every((cell) => patterns.has(patternOf(cell)) || / #?\d/.test(cell));
  const apart = firsts.size === mentions;
  return asWritten || (!stock && apart && alike) ? "lone link" : "doubt";
}

/** The row whose words name the two ends of a link, if there is one and only titles stand above it. */
function knownHeader({ rows, spaced }: Sheet): number {
  // Between spaces, a title such as "Links from robots to bases" has a header's words, but more of them than a row.
  const most = spaced ? Math.max(2, widest(rows.filter(({ cells }, at) => at >= TOP || !namedEnds(cells)))) : Infinity;
  const at = rows.slice(0, TOP).findIndex(({ cells, dict }) => !dict && cells.length <= most && namedEnds(cells));
  if (at < 0) return at;
  const [titles, { cells }] = [rows.slice(0, at), rows[at]];
  const ends = (namedEnds(cells) as number[]).map((end) => cells[end]);
  const usual = /^(source,target|from,to)$/.test(`${ends.map(plain)}`);
  if (usual && at === 0) return at;
  const names = namesIn(rows.slice(at + 1), 0, cells.length);
  const recurs = (cell: string, title: Row): boolean =>
    names.has(cell) || titles.some((other) => other !== title && other.cells.slice(0, 2).includes(cell));
  const isLink = (title: Row): boolean => {
    const [first, second] = title.cells;
    const short = title.cells.length <= cells.length && !isNumber(second);
    return second !== undefined && (!hasLetter(first) || recurs(first, title) || (short && recurs(second, title)));
  };
  // Agents may be called "start" and "end", and then they have other links too.
  const twice = rows.slice(at + 1).some((row) => `${row.cells}` === `${cells}`);
  return (!usual && !twice && overlap(ends, names)) || titles.some(isLink) ? -1 : at;
}

/** A header that NumPy or SNAP wrote as a comment. */
export function commentedHeader(
  { rows, comments }: Sheet,
  isHeader: (cells: readonly string[]) => boolean,
): Row | undefined {
  const comment = comments?.findLast(({ line }) => line < rows[0].line);
  const row = comment && toRow(comment.text.replace(/^\W+/, "").split(/[\s,;]+/), comment.line);
  const fits = row && rows.every(({ cells }) => cells.length === 1 || cells.length === row.cells.length);
  return fits && !comment.text.includes(":") && isHeader(row.cells) ? row : undefined;
}

const bodyAt = (rows: readonly Row[], at: number, headed: boolean): Body => ({
  titles: rows.slice(0, at),
  header: headed ? rows[at] : undefined,
  rows: rows.slice(at + Number(headed)),
});

/**
 * Splits a sheet where the options say, and else where `guess` does, which is shown only the chosen columns.
 * It gives the first row that is no title, and whether that row is a header.
 */
export function findBody(
  sheet: Sheet,
  options: RowOptions,
  guess: (sheet: Sheet) => [at: number, headed: boolean],
): Body {
  const { rows } = sheet;
  const { columns, header = sheet.header } = options;
  // Numbers count from 1, so a 0 is one of pandas' titles.
  const byTitle = columns?.some((column) => !/^[1-9]\d*$/.test(String(column)));
  if (columns && byTitle) {
    const place = ({ cells }: Row): number[] =>
      columns.map((column) => {
        const title = String(column).trim();
        const exact = cells.indexOf(title);
        const found = exact >= 0 ? exact : cells.findIndex((cell) => cell.toLowerCase() === title.toLowerCase());
        return found < 0 && /^[1-9]\d*$/.test(title) && Number(title) <= cells.length ? Number(title) - 1 : found;
      });
    const commented = commentedHeader(sheet, (cells) => !place(toRow(cells, 0)).includes(-1));
    if (commented) return { titles: [], header: commented, rows, chosen: place(commented) };
    const at = rows.slice(0, TOP).findIndex((row) => !place(row).includes(-1));
    if (at >= 0 && header !== false) return { ...bodyAt(rows, at, true), chosen: place(rows[at]) };
    const top = rows.find(({ cells }) => cells.length > 1) ?? rows[0];
    const found =
      header === false ? "the file has no header" : `line ${top.line} has ${firstFew(top.cells.map(quote))}`;
    reject("columns", `No header has ${firstFew(columns.map(quote))}: ${found}. Give titles, or numbers from 1.`);
  }
  const chosen = columns?.map((column) => Number(column) - 1);
  const beyond = chosen?.find((column) => column >= widest(rows));
  if (beyond !== undefined) reject("columns", `There is no column ${beyond + 1}: the rows have ${widest(rows)}.`);
  if (header === false) return { titles: [], rows, chosen };
  if (header) {
    const isAbove = (row: Row, at: number): boolean =>
      at < TOP &&
      at + 1 < rows.length &&
      (row.cells.length === 1 || isTitle(row, rows.slice(at + 1), Boolean(sheet.spaced), true));
    return {
      ...bodyAt(
        rows,
        Math.max(
          0,
          rows.findIndex((row, at) => !isAbove(row, at)),
        ),
        true,
      ),
      chosen,
    };
  }
  const narrow = (row: Row): Row =>
    chosen && row.cells.length > 1
      ? toRow(
          chosen.map((at) => row.cells[at] ?? ""),
          row.line,
        )
      : row;
  return { ...bodyAt(rows, ...guess(chosen ? { ...sheet, rows: rows.map(narrow) } : sheet)), chosen };
}

export const titleNote = (titles: readonly Row[]): Note | undefined =>
  titles[0] && warning(`Skipped the title ${quote(rowText(titles[0]))} ${onLines(titles.map(({ line }) => line))}.`);

/** Whether the first column only numbers the rows. */
function hasIndex({ cells }: Row, rows: readonly Row[]): boolean {
  if (cells.length < 3 || !/^(|#|id|index|no|row|edge|edgeid|unnamed0)$/.test(plain(cells[0]))) return false;
  if (plain(cells[0]) === "id" && !NOUN.test(plain(cells[1])) && rows.some((row) => isNumber(row.cells[2])))
    return false;
  return /^edge/i.test(cells[0]) || columnOf(rows, 0).every(isWhole);
}

/** The body of a list of links. `asWritten`, the caller has named the format, so less is taken for a header. */
export function findLinkBody(sheet: Sheet, options: RowOptions, asWritten: boolean): LinkBody {
  let caution: Note | undefined;
  const found = findBody(sheet, options, (shown) => {
    const { rows, spaced = false } = shown;
    const known = Math.max(knownHeader(sheet), shown === sheet ? -1 : knownHeader(shown));
    if (known >= 0) return [known, true];
    let at = 0;
    while (at < Math.min(TOP, rows.length - 1) && isTitle(rows[at], rows.slice(at + 1), spaced, asWritten)) at++;
    const [first, below] = [rows[at], rows.slice(at + 1)];
    const kind = kindOf(first, below, spaced, asWritten);
    const text = quote(rowText(first));
    if (shown !== sheet && kindOf(sheet.rows[at], sheet.rows.slice(at + 1), spaced, false) === "header")
      return [at, true];
    if (kind === "doubt") {
      rejectLine(
        first.line,
        `${text} may be a header, a title or a link, since its names do not come again. ` +
          "Set the header option to true to skip it, or set the header option to false if it is a link.",
      );
    }
    // pandas titles two columns 0 and 1, which also make a link.
    const mayBeTitles = !spaced && `${first.cells}` === "0,1" && below.length > 1 && !namesIn(below, 0, 2).has("0");
    if (kind === "lone link" || mayBeTitles)
      caution = warning(
        `Took line ${first.line}, ${text}, as a link. If it is a header, set the header option to true.`,
      );
    return [at, kind === "header"];
  });
  const open = !found.header && found.titles.length === 0 && options.header !== false;
  const header =
    found.header ??
    (open ? commentedHeader(sheet, (cells) => namedEnds(cells)?.every((end) => end < 2) ?? false) : undefined);
  const { titles, rows, chosen } = found;
  const said = chosen ?? (header && namedEnds(header.cells));
  const first = header && hasIndex(header, rows) ? 1 : 0;
  const ends: [number, number] = said ? [said[0], said[1]] : [first, first + 1];
  const [from, to] = ends.map((end) => quote(header?.cells[end] || end + 1));
  const isFlow = /sender|receiver|recipient/i.test(`${from}${to}`);
  const remark = `Each row says that its ${from} observes its ${to}`;
  const notes = [
    titleNote(titles),
    caution,
    header && `Took line ${header.line}, ${quote(rowText(header))}, as the header.`,
    header &&
      !chosen &&
      (ends[0] > ends[1] || isFlow || (!said && !SUBJECT.test(plain(header.cells[first]).replace(/[12ab]$/, "")))) &&
      warning(
        `${remark}${ends[0] > ends[1] ? ", so links run from right to left" : ""}. Set reverse if it is the other way round.`,
      ),
  ];
  return { titles, header, rows, chosen, ends, named: Boolean(said), notes };
}
