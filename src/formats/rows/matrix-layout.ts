/** Where a matrix's entries and labels lie in a sheet. */
import { LIMITS } from "../../model/limits.ts";
import { namedEnds } from "../read/words.ts";
import {
  columnOf,
  countsUp,
  isNumber,
  namesIn,
  overlap,
  type Row,
  rowText,
  type Sheet,
  TOP,
  weightIn,
} from "./sheet.ts";

export interface Layout {
  readonly titles: readonly Row[];
  /** The row of column labels, without the corner. */
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** 1 if each row starts with its label, else 0. */
  readonly indent: 0 | 1;
}

/** An entry's value. Besides numbers, spreadsheets hold truth values, crosses, dashes and blanks. */
export function entryIn(cell: string): number {
  const value = weightIn(cell);
  if (!Number.isNaN(value)) return value;
  if (/^(true|yes|x|✓|wahr|vrai)$/i.test(cell)) return 1;
  return /^(|false|no|[-–.·⋅]|falsch|faux)$/i.test(cell) ? 0 : Number.NaN;
}

const isEntry = (cell: string): boolean => !Number.isNaN(entryIn(cell));

const withoutCorner = (row: Row): Row => ({ ...row, cells: row.cells.slice(1) });

/** The layout in which the columns and the rows have the same labels, which no other format could produce. */
function labelledTwice([top, ...rows]: readonly Row[]): Omit<Layout, "titles"> | undefined {
  if (top.cells.length < rows.length) return undefined;
  const labels = new Set(rows.map(({ cells }) => cells[0]));
  const header = top.cells.length > rows.length ? { ...top, cells: top.cells.slice(-rows.length) } : top;
  const matches = header.cells.length === labels.size && header.cells.every((label) => labels.has(label));
  if (!matches || rows.length !== labels.size || top.cells.length > rows.length + 3) return undefined;
  // In an adjacency list or a bare matrix of numbers, the first row may name all the others by chance.
  const inOrder = header.cells.every((label, at) => label === rows[at].cells[0]);
  // MATLAB has no blank for the corner, so numbered labels around a block of 0s and 1s start with a 0.
  const framed =
    rows.length > 2 &&
    inOrder &&
    countsUp(top.cells) &&
    rows.every(({ cells }) => cells.slice(1).every((cell) => /^[01]$/.test(cell)));
  const byChance = (isNumber(top.cells[0]) || top.cells.every(isEntry)) && (top.cells.length > rows.length || !inOrder);
  const bare = rows.length === 1 || (byChance && !framed);
  const full =
    rows.every(({ width }) => width > rows.length) && rows.every(({ cells }) => cells.slice(1).every(isEntry));
  return top.cells[0] === "" || (!bare && full) ? { header, rows, indent: 1 } : undefined;
}

function labelledOnce(all: readonly Row[], header: boolean | undefined): Omit<Layout, "titles"> {
  const [top, ...below] = all;
  const mostly = (cells: readonly string[]): boolean =>
    2 * cells.filter((cell) => !isEntry(cell)).length > cells.length;
  const standsOut = top.cells.length > 2 || below[0]?.cells[0].includes(".");
  const numbered = countsUp(top.cells) && standsOut && below.length === top.cells.length;
  // A word in the corner above numbered rows, as in a crosstab of numbered agents.
  const cornered = top.cells.length > 2 && !isEntry(top.cells[0]) && below.every(({ cells }) => isNumber(cells[0]));
  const hasHeader =
    below.length > 0 && (header ?? (top.cells[0] === "" || numbered || cornered || mostly(top.cells.slice(1))));
  const rows = hasHeader ? below : all;
  const indent =
    mostly(rows.map(({ cells }) => cells[0])) ||
    (hasHeader &&
      (top.cells[0] === "" ||
        (cornered && top.cells.slice(1).every(isNumber)) ||
        (top.cells.length === rows.length + 1 && rows[0].width === top.width)))
      ? 1
      : 0;
  const oneShort = hasHeader && rows[0].cells.length === top.cells.length + 1 && top.cells[0] !== "";
  if (oneShort) return { header: top, rows, indent: 1 };
  return { header: hasHeader ? (indent ? withoutCorner(top) : top) : undefined, rows, indent };
}

const isSquare = ({ header, rows, indent }: Omit<Layout, "titles">): boolean =>
  (!header || header.cells.length === rows.length) &&
  rows.every(({ cells, width }) => cells.length - indent <= rows.length && width - indent >= rows.length);

/** The layout that makes a square. Failing that, the likeliest, so that its fault can be named. */
export function findLayout(
  { rows: all, spaced }: Sheet,
  header?: boolean,
): Layout & { readonly square: boolean; readonly sure: boolean } {
  const labels = namesIn(all.slice(1), 0);
  // pandas prints the title of the rows' labels on a line of its own, under the header.
  const rows =
    spaced &&
    all[1]?.width === 1 &&
    all[2]?.width === all[0].width &&
    overlap(all[0].cells.slice(1), labels) &&
    !isEntry(all[0].cells[0])
      ? all.filter((_, at) => at !== 1)
      : all;
  const isText = ({ cells }: Row): boolean =>
    cells.length === 1 ||
    (/\p{L}{2}/u.test(cells[0]) &&
      !cells.slice(1).every(isEntry) &&
      cells.filter((cell) => labels.has(cell) && !isNumber(cell)).length < 2);
  let fallback: Layout | undefined;
  for (let start = 0; start < Math.min(TOP, rows.length) && (start === 0 || isText(rows[start - 1])); start++) {
    const [titles, rest] = [rows.slice(0, start), rows.slice(start)];
    const twice = rest.length > 1 && header !== false ? labelledTwice(rest) : undefined;
    if (twice) return { ...twice, titles, square: true, sure: true };
    const layout = { ...labelledOnce(rest, header), titles };
    // Between spaces, a title with as many words as there are agents looks like their labels.
    const sentence = spaced && layout.indent === 0 && /^\p{Lu}\p{Ll}+( \p{Ll}{2,})+$/u.test(rowText(rest[0]));
    if (isSquare(layout) && !sentence) return { ...layout, square: true, sure: false };
    if (!fallback || rows[start - 1].cells.length === 1 || (spaced && isText(rest[0]))) fallback = layout;
  }
  return { ...(fallback as Layout), square: false, sure: false };
}

/** Counts the entries by kind. A list seldom has zeros past its second column. */
function tallyOf({ rows, indent }: Layout): Record<"binary" | "other" | "text" | "laterZeros", number> {
  const tally = { binary: 0, other: 0, text: 0, laterZeros: 0 };
  for (const { cells } of rows) {
    for (let at = indent; at < cells.length; at++) {
      const value = entryIn(cells[at]);
      tally[Number.isNaN(value) ? "text" : value === 0 || value === 1 ? "binary" : "other"]++;
      if (value === 0 && at >= 2) tally.laterZeros++;
    }
  }
  return tally;
}

/** Whether the diagonal is all 0 or all 1, as it is in most matrices and only by chance in other rows. */
export function isLevel({ rows, indent }: Layout): boolean {
  const diagonal = new Set(rows.map(({ cells }, at) => entryIn(cells[at + indent] ?? "")));
  return diagonal.size === 1 && (diagonal.has(0) || diagonal.has(1));
}

/** How well a sheet fits a matrix: "sure" rules out the lists, and "maybe" does not. */
export function matrixFit(sheet: Sheet, headed: boolean | undefined): "sure" | "maybe" | "no" {
  if (sheet.rows.length > LIMITS.agents + TOP) return "no";
  const layout = findLayout(sheet, headed);
  const { titles, header, rows, indent, square, sure } = layout;
  if (sure) return "sure";
  if ([...titles, ...(header ? [sheet.rows[titles.length]] : [])].some(({ cells }) => namedEnds(cells))) return "no";
  const heads = namesIn(rows, 0);
  const shared = header?.cells.filter((label) => heads.has(label) && !isNumber(label)) ?? [];
  if (shared.length > 1 && rows.every(({ cells }) => isNumber(cells[1]))) return "sure";
  const tally = tallyOf(layout);
  const columns = Math.max(...rows.slice(0, TOP).map(({ cells }) => cells.length - indent));
  // A block of 0s and 1s is a matrix even if it is not square, so that its fault gets named.
  const binary = tally.other === 0 && tally.binary > 3 * tally.text;
  if (
    binary &&
    rows.length > 1 &&
    (columns > 2 || (columns === 2 && indent === 1 && tally.text === 0 && heads.size === rows.length))
  )
    return "sure";
  if (!square)
    return columns > 3 && tally.laterZeros > 2 * rows.length && rows[0].width <= 2 * rows.length ? "sure" : "no";
  if (tally.text > 0 || rows.some(({ cells }) => cells.length === indent)) return "no";
  const level = isLevel(layout);
  const namesAgent = (cell: string): boolean => Number.isInteger(entryIn(cell)) && entryIn(cell) >= 0;
  const measures = rows.some(({ cells }) => !cells.slice(indent, 2).every(namesAgent));
  if (rows.length <= 2) {
    const hollow = level && entryIn(rows[0].cells[indent]) === 0;
    return rows.length === 2 && (binary || hollow || (measures && indent === 0)) ? "maybe" : "no";
  }
  // No row of an adjacency list names an agent twice.
  const repeats = rows.some(({ cells }) => new Set(cells).size < cells.length);
  // Under titles, three numbered rows may as well be three links with weights.
  if (header && indent === 1 && rows.length === 3 && !level && !measures && countsUp(columnOf(rows, 0))) return "maybe";
  if (measures || indent === 1 || (level && repeats && tally.laterZeros > 0)) return "sure";
  return level || tally.laterZeros > 0 || rows.length > 3 ? "maybe" : "no";
}
