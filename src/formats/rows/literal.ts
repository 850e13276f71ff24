/** A sheet pasted from code: MATLAB's `[1 0; 0 1]`, NumPy's printed array, or a list of lists or of tuples. */
import { quote } from "../../model/errors.ts";
import { plural } from "../display.ts";
import { rejectLine } from "../read/place.ts";
import { Scanner } from "../read/scanner.ts";
import { type Row, rowCollector, type Sheet } from "./sheet.ts";

const OPENING = /(?:[A-Za-z_]\w*\s*=\s*)?(?:[\w.]+\(\s*)?\[/y;
const CLOSING = /(?:,\s*dtype=[\w.]+)?\s*\)?\s*;?/y;
const VALUE = /'[^'\n]*'|"[^"\n]*"|[^\s,;[\]()]+/y;

/** MATLAB's comments and continuation marks. The line end after the latter does not end a row. */
const MATLAB_TAIL = /(?<!\S)%.*|(?<=[\d\]];?)%.*/g;

function takeValue(scanner: Scanner, closer: string): string {
  const value = scanner.take(VALUE) ?? scanner.expected(`a value or "${closer}"`);
  return /^['"]/.test(value) ? value.slice(1, -1) : value;
}

function readMatlab(scanner: Scanner): Row[] {
  const { rows, add } = rowCollector();
  while (!scanner.take("]")) {
    if (scanner.take(/;|\.\.\..*/y)) continue;
    const cells: string[] = [];
    const { line } = scanner;
    for (let current = line; scanner.line === current && scanner.next !== ";" && scanner.next !== "]"; ) {
      if (scanner.take(/\.\.\..*/y)) current = scanner.line;
      else if (!scanner.take(",")) cells.push(takeValue(scanner, "]"));
    }
    add({ line, cells: cells.slice(), width: cells.length });
  }
  return rows;
}

function readNested(scanner: Scanner): Row[] {
  const { rows, add } = rowCollector();
  while (!scanner.take("]")) {
    const { line } = scanner;
    const closer = (scanner.take(/[[(]/y) ?? scanner.expected('a row in brackets, or "]"')) === "[" ? "]" : ")";
    const cells: string[] = [];
    while (!scanner.take(closer)) {
      if (!scanner.take(/,|\{[^{}]*\}/y)) cells.push(takeValue(scanner, closer));
    }
    if (cells.length === 0) rejectLine(line, "This row is empty.");
    add({ line, cells: cells.slice(), width: cells.length });
    scanner.take(",");
  }
  return rows;
}

/** MATLAB's rows without their brackets: numbers, with both spaces and semicolons between them. */
const isBareMatlab = (text: string): boolean =>
  /^[\d\s.;]*$/.test(text) && /\d[ \t]+\d/.test(text) && text.includes(";");

export function literalSheet(source: string): Sheet | undefined {
  const text = source.replace(MATLAB_TAIL, "");
  const scanner = new Scanner(isBareMatlab(text) ? `[${text}]` : text);
  if (!scanner.take(OPENING)) return undefined;
  const opener = scanner.next;
  const nested = opener === "[" || opener === "(";
  const rows = nested ? readNested(scanner) : readMatlab(scanner);
  scanner.take(CLOSING);
  if (!scanner.done) scanner.expected('the end of the file after the closing "]"');
  if (rows.length === 0) rejectLine(1, "There is nothing between the brackets.");
  for (const { line, cells, width } of rows) {
    if (cells.includes("..."))
      rejectLine(line, `${quote("...")} stands for entries that were left out. Save them all.`);
    if (width !== rows[0].width)
      rejectLine(line, `This row has ${plural(width, "entry", "entries")}, but the first has ${rows[0].width}.`);
  }
  const hint = opener === "(" ? "edgelist" : nested ? undefined : "matrix";
  return { rows, spaced: false, formats: rows[0].width === 1 ? ["matrix"] : ["edgelist", "matrix"], hint, notes: [] };
}
