/** Where a matrix's entries and labels lie in a sheet. */
import { entryIn, type MatrixLayout } from "../rows/matrix.ts";
import {
  columnOf,
  countsUp,
  isNumber,
  namesIn,
  overlap,
  type Row,
  type RowOptions,
  rowText,
  type Sheet,
  TOP,
} from "../rows/sheet.ts";

const isEntry = (cell: string): boolean => !Number.isNaN(entryIn(cell));

const withoutCorner = (row: Row): Row => ({ ...row, cells: row.cells.slice(1) });

/** The layout in which the columns and the rows have the same labels, which no other format could produce. */
function labelledTwice([top, ...rows]: readonly Row[]): Omit<MatrixLayout, "titles"> | undefined {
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

function labelledOnce(all: readonly Row[], header: boolean | undefined): Omit<MatrixLayout, "titles"> {
  const [top, ...below] = all;
  const mostly = (cells: readonly string[]): boolean =>
    2 * cells.filter((cell) => !isEntry(cell)).length > cells.length;
  const standsOut = top.cells.length > 2 || below[0]?.cells[0].includes(".");
  const isBit = (cell: string): boolean => cell === "0" || cell === "1";
  const overBits = top.cells.length > 2 && !top.cells.every(isBit) && below.every(({ cells }) => cells.every(isBit));
  const numbered = below.length === top.cells.length && ((countsUp(top.cells) && standsOut) || overBits);
  // A word in the corner above numbered rows, as in a crosstab of numbered agents.
  const cornered = top.cells.length > 2 && !isEntry(top.cells[0]) && below.every(({ cells }) => isNumber(cells[0]));
  const hasHeader =
    below.length > 0 && (header ?? (top.cells[0] === "" || numbered || cornered || mostly(top.cells.slice(1))));
  const rows = hasHeader ? below : all;
  if (hasHeader && rows[0].cells.length === top.cells.length + 1 && top.cells[0] !== "")
    return { header: top, rows, indent: 1 };
  const oneOver = top.cells.length === rows.length + 1 && rows[0].width === top.width;
  const hasCorner = hasHeader && (top.cells[0] === "" || oneOver || (cornered && top.cells.slice(1).every(isNumber)));
  const indent = hasCorner || mostly(columnOf(rows, 0)) ? 1 : 0;
  return { header: hasHeader ? (indent ? withoutCorner(top) : top) : undefined, rows, indent };
}

const isSquare = ({ header, rows, indent }: Omit<MatrixLayout, "titles">): boolean =>
  (!header || header.cells.length === rows.length) &&
  rows.every(({ cells, width }) => cells.length - indent <= rows.length && width - indent >= rows.length);

/** The layout that makes a square. Failing that, the likeliest, so that its fault can be named. */
export function findLayout(sheet: Sheet, options: RowOptions): MatrixLayout & { square: boolean; sure: boolean } {
  const { rows: all, spaced } = sheet;
  const { header = sheet.header } = options;
  const heads = namesIn(all.slice(1), 0);
  const labelsIn = ({ cells }: Row): number => cells.filter((cell) => heads.has(cell) && !isEntry(cell)).length;
  // pandas prints the title of the rows' labels on a line of its own, under the header.
  const hasIndexTitle =
    spaced &&
    all[1]?.width === 1 &&
    all[2]?.width === all[0].width &&
    !isEntry(all[0].cells[0]) &&
    overlap(all[0].cells.slice(1), heads);
  const rows = hasIndexTitle ? all.filter((_, at) => at !== 1) : all;
  const isText = (row: Row): boolean =>
    (row.cells.length === 1 && rows[rows.length - 1].width > 1) ||
    (/\p{L}{2}/u.test(row.cells[0]) && !row.cells.slice(1).every(isEntry) && labelsIn(row) < 2);
  let fallback: MatrixLayout | undefined;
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
  return { ...(fallback as MatrixLayout), square: false, sure: false };
}
