/** A sheet's titles, its header and the rows below them, and the columns that the caller chose. */
import { quote, reject } from "../../model/errors.ts";
import { type Note, warning } from "../read/notes.ts";
import { firstFew, onLines } from "../read/place.ts";
import { type Row, type RowOptions, rowText, type Sheet, TOP, toRow, widest } from "./sheet.ts";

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

/** Where the rows start: the first that is no title, and whether it is a header. */
export type BodyStart = readonly [at: number, headed: boolean];

const bodyAt = (rows: readonly Row[], [at, headed]: BodyStart): Body => ({
  titles: rows.slice(0, at),
  header: headed ? rows[at] : undefined,
  rows: rows.slice(at + Number(headed)),
});

/** A header that NumPy or SNAP wrote as a comment. */
export function commentedHeader(
  { rows, comments }: Sheet,
  isHeader: (cells: readonly string[]) => unknown,
): Row | undefined {
  const comment = comments?.findLast(({ line }) => line < rows[0].line);
  if (!comment || comment.text.includes(":")) return undefined;
  const row = toRow(comment.text.replace(/^\W+/, "").split(/[\s,;]+/), comment.line);
  const fits = rows.every(({ cells }) => cells.length === 1 || cells.length === row.cells.length);
  return fits && isHeader(row.cells) ? row : undefined;
}

/** Numbers count from 1, so a 0 is one of pandas' titles. */
const isColumnNumber = (column: string | number): boolean => /^[1-9]\d*$/.test(String(column));

function placeOf(column: string | number, cells: readonly string[]): number {
  const title = String(column).trim();
  const lower = title.toLowerCase();
  const found = cells.includes(title) ? cells.indexOf(title) : cells.findIndex((cell) => cell.toLowerCase() === lower);
  return found < 0 && isColumnNumber(title) && Number(title) <= cells.length ? Number(title) - 1 : found;
}

/** The body under the row that has the chosen titles. */
function underTitles(sheet: Sheet, columns: readonly (string | number)[], headed: boolean | undefined): Body {
  const { rows } = sheet;
  const hasAll = (cells: readonly string[]): boolean => columns.every((column) => placeOf(column, cells) >= 0);
  const at = rows.slice(0, TOP).findIndex(({ cells }) => hasAll(cells));
  const body = at >= 0 ? bodyAt(rows, [at, true]) : { titles: [], header: commentedHeader(sheet, hasAll), rows };
  const { header } = body;
  if (header && headed !== false) return { ...body, chosen: columns.map((column) => placeOf(column, header.cells)) };
  const top = rows.find(({ cells }) => cells.length > 1) ?? rows[0];
  const found = headed === false ? "the file has none" : `line ${top.line} has ${firstFew(top.cells.map(quote))}`;
  return reject("columns", `No header has ${firstFew(columns.map(quote))}: ${found}. Give titles, or numbers from 1.`);
}

/** Splits a sheet where the options say. Where they do not, `guess` is asked, with `header` if that is given. */
export function findBody(
  sheet: Sheet,
  options: RowOptions,
  guess: (header?: true, chosen?: number[]) => BodyStart,
): Body {
  const { rows } = sheet;
  const { columns, header = sheet.header } = options;
  if (columns && !columns.every(isColumnNumber)) return underTitles(sheet, columns, header);
  const chosen = columns?.map((column) => Number(column) - 1);
  const beyond = chosen?.find((column) => column >= widest(rows));
  if (beyond !== undefined) reject("columns", `There is no column ${beyond + 1}: the rows have ${widest(rows)}.`);
  return { ...bodyAt(rows, header === false ? [0, false] : guess(header, chosen)), chosen };
}

export const titleNote = (titles: readonly Row[]): Note | undefined =>
  titles[0] && warning(`Skipped the title ${quote(rowText(titles[0]))} ${onLines(titles.map(({ line }) => line))}.`);

export const headerNote = (header: Row | undefined): Note | undefined =>
  header && `Took line ${header.line}, ${quote(rowText(header))}, as the header.`;
