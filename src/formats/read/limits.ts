import { formatCount, TooLargeError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";

export const FILE_LIMITS = {
  /** Bytes of a file, or UTF-16 code units of a text. */
  size: 32_000_000,
  /** Levels of braces, brackets or elements. */
  nesting: 64,
  /** Rows of fields, or links that a file states, repeats included. An undirected link is often stated twice. */
  entries: 2 * LIMITS.links + LIMITS.agents,
  /** Rows that have one field. */
  singleRows: 2 * LIMITS.agents,
  /** Bytes of a workbook's sheets and strings, once they are unpacked. */
  unpacked: 20_000_000,
  /** Cells of a workbook's sheet or of a list of records, the empty ones included. */
  cells: 2_000_000,
} as const;

/** Refuses a file past the size limit. Call it before reading that much. */
export function checkFileSize(size: number): void {
  if (size <= FILE_LIMITS.size) return;
  throw new TooLargeError(
    `The file is larger than the limit of ${FILE_LIMITS.size / 1e6} MB. Save the links alone, without attributes.`,
  );
}

/** Refuses agents or links as soon as they pass their limit, when the whole count is not yet known. */
export function checkGrowth(what: "agents" | "links", count: number): void {
  if (count <= LIMITS[what]) return;
  throw new TooLargeError(
    `The file has more ${what} than the limit of ${formatCount(LIMITS[what])}. Study a smaller part of the network.`,
  );
}

export function checkEntries(count: number): void {
  if (count <= FILE_LIMITS.entries) return;
  throw new TooLargeError(
    `The file states more than ${formatCount(FILE_LIMITS.entries)} rows or links, repeats included. ` +
      "Remove the repeats, or study a part of the network.",
  );
}

export function checkSingleRows(count: number): void {
  if (count <= FILE_LIMITS.singleRows) return;
  throw new TooLargeError(
    `The file has more than ${formatCount(FILE_LIMITS.singleRows)} rows with one field. ` +
      "Check that a separator stands between the names of each link.",
  );
}

export function checkUnpacked(size: number): void {
  if (size <= FILE_LIMITS.unpacked) return;
  throw new TooLargeError(
    `Unpacked, the workbook is larger than the limit of ${FILE_LIMITS.unpacked / 1e6} MB. Save the sheet as CSV.`,
  );
}

export function checkCells(count: number): void {
  if (count <= FILE_LIMITS.cells) return;
  throw new TooLargeError(
    `The file spans more than ${formatCount(FILE_LIMITS.cells)} cells. Save the links alone, as CSV.`,
  );
}

/** Parsed, an empty element takes 70 times its size. GraphML's own are at least this many characters long. */
const SHORTEST_ELEMENT = 10;

export function checkElements(count: number, size: number): void {
  if (count <= Math.max(LIMITS.agents, size / SHORTEST_ELEMENT)) return;
  throw new TooLargeError("The file is little but empty XML elements. Save the links alone, without attributes.");
}

export const TOO_DEEP = `This is nested more than ${FILE_LIMITS.nesting} levels deep. Save the network in a flatter form.`;
