/** Rows of fields: the common ground of edge lists, adjacency lists and matrices. */
import type { RowFormat } from "../read/formats.ts";
import { checkEntries, checkSingleRows } from "../read/limits.ts";

/** What a caller can say about a file of rows, so that it need not be guessed. */
export interface RowOptions {
  /** Whether the first row holds the columns' titles. */
  readonly header?: boolean;
  /**
   * Columns by title, or by number from 1. For links: the observer, the observed agent and, if there is one, the column
   * that says whether the link is there. For positions: x and y, or the name, x and y.
   */
  readonly columns?: readonly (string | number)[];
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
}

export interface Row {
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  /** How many fields the line has, the empty ones at the end included. */
  readonly width: number;
}

export interface Sheet {
  /** At least one. Blank lines and comments are left out. */
  readonly rows: readonly Row[];
  /** Whether fields are separated by spaces, so that a title falls into several. */
  readonly spaced: boolean;
  /** The formats that the text's punctuation allows. */
  readonly formats: readonly RowFormat[];
  /** The format that its comments or brackets point to. */
  readonly hint?: RowFormat;
  readonly notes: readonly string[];
}

/** Gathers the rows that have fields, and refuses more than a network within the limits could need. */
export function rowCollector(): { rows: Row[]; add(row: Row): void } {
  const rows: Row[] = [];
  let single = 0;
  const add = (row: Row): void => {
    if (row.cells.length === 1) checkSingleRows(++single);
    if (row.cells.length > 0) checkEntries(rows.push(row));
  };
  return { rows, add };
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A field's value, with a decimal point or a decimal comma. NaN if it is no number. */
export function numberIn(cell: string): number {
  if (cell === "0" || cell === "1") return Number(cell);
  return NUMBER.test(cell) ? Number(cell.replace(",", ".")) : Number.NaN;
}

export const isNumber = (cell: string): boolean => !Number.isNaN(numberIn(cell));

export const isWhole = (cell: string): boolean => Number.isInteger(numberIn(cell));

export const widest = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/** Whether labels are 0, 1, 2, … or 1, 2, 3, … */
export const countsUp = (labels: readonly string[]): boolean =>
  ["0", "1"].includes(labels[0]) && labels.every((label, at) => label === String(Number(labels[0]) + at));

/** A row as a message quotes it. */
export const rowText = ({ cells }: Row): string => cells.slice(0, 20).join(" ");
