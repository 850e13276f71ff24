/** Rows pasted from code: MATLAB's `[1 0; 0 1]`, NumPy's printed array, lists of lists, and tuples. */
import { quote } from "../../model/errors.ts";
import { plural } from "../display.ts";
import { rejectLine } from "../read/place.ts";
import { Scanner } from "../read/scanner.ts";
import type { Lines } from "./comments.ts";
import { rowCollector, type Sheet, TOP } from "./sheet.ts";

const OPENING = /(?:[A-Za-z_]\w*\s*=\s*)?(?:[\w.]+\(\s*)?\[(?!,\d+\]|\d+\] +\S)/y;
const CLOSING = /(?:,\s*dtype=[\w.]+)?\s*\)?\s*;?/y;
const VALUE = /'[^'\n]*'|"[^"\n]*"|np\.\w+\([^()\n]*\)|[^\s,;[\]()]+/y;

/** MATLAB's comments. */
const MATLAB_TAIL = /(?<!\S)%.*|(?<=[\d\]];?)%.*/g;

/** A value without its quotes, and without the type that NumPy prints around it. */
const bareValue = (value: string): string =>
  value
    .trim()
    .replace(/^np\.\w+\((.*)\)$/, "$1")
    .replace(/^(['"])(.*)\1$/, "$2");

const takeValue = (scanner: Scanner, closer: string): string =>
  bareValue(scanner.take(VALUE) ?? scanner.expected(`a value or "${closer}"`));

/** A row of MATLAB's, which ends at a semicolon or at a line end that does not follow "...". */
function takeMatlabRow(scanner: Scanner): string[] {
  const cells: string[] = [];
  for (let { line } = scanner; scanner.line === line && scanner.next !== "]" && !scanner.take(";"); ) {
    if (scanner.take(/\.\.\..*/y)) line = scanner.line;
    else if (!scanner.take(",")) cells.push(takeValue(scanner, "]"));
  }
  return cells;
}

function takeNestedRow(scanner: Scanner, add: (cells: string[], line: number, dict?: string) => void): void {
  const { line } = scanner;
  const closer = (scanner.take(/[[(]/y) ?? scanner.expected('a row in brackets, or "]"')) === "[" ? "]" : ")";
  const cells: string[] = [];
  let dict: string | undefined;
  while (!scanner.take(closer)) {
    if (scanner.next === "{") dict = scanner.take(/\{[^{}]*\}/y) ?? scanner.expected('a dict that ends with "}"');
    else if (!scanner.take(",")) cells.push(takeValue(scanner, closer));
  }
  scanner.take(",");
  if (cells.length === 0) rejectLine(line, "This row is empty.");
  add(cells, line, dict);
}

/** MATLAB's rows without their brackets: numbers, with both spaces and semicolons between them. */
const isBareMatlab = (text: string): boolean =>
  /^[-\d\s.;/]*$/.test(text) && /\d[ \t]+-?\d/.test(text) && text.includes(";");

export function literalSheet(source: string): Sheet | undefined {
  // A set of pairs, as in E = {(1, 2), (2, 3)}, is read as a list of them.
  const text = source.replace(MATLAB_TAIL, "").replace(/^(\s*(?:\w+\s*=\s*)?)\{(\s*\([^{}]*)\}/, "$1[$2]");
  const scanner = new Scanner(isBareMatlab(text) ? `[${text}]` : text);
  if (!scanner.take(OPENING)) return undefined;
  const opener = scanner.next;
  const nested = opener === "[" || opener === "(";
  const { rows, add } = rowCollector();
  while (!scanner.take("]")) {
    const { line } = scanner;
    if (nested) takeNestedRow(scanner, add);
    else add(takeMatlabRow(scanner), line);
  }
  scanner.take(CLOSING);
  if (!scanner.done) scanner.expected('the end of the file after the closing "]"');
  if (rows.length === 0) rejectLine(1, "There is nothing between the brackets.");
  for (const { line, cells, width } of rows) {
    if (cells.includes("..."))
      rejectLine(line, `${quote("...")} stands for entries that were left out. Save them all.`);
    if (width !== rows[0].width) {
      rejectLine(line, `This row has ${plural(width, "entry", "entries")}, but the first has ${rows[0].width}.`);
    }
  }
  const hint = opener === "(" ? "edgelist" : nested ? undefined : "matrix";
  const comments = source
    .split("\n", TOP)
    .flatMap((text, at) => (/^\s*[#%]/.test(text) ? [{ line: at + 1, text }] : []));
  return { rows, formats: rows[0].width === 1 ? ["matrix"] : ["edgelist", "matrix"], hint, comments, notes: [] };
}

/** A tuple, and after it the value that MATLAB and SciPy print for an entry of a sparse matrix. */
const TUPLE_LINE = /^\s*\(((?:[^()]|np\.\w+\([^()]*\))+)\)(?:,?|[:\s]\s*([^\s()]+?),?)\s*$/;

/** A tuple a line. */
export function tupleSheet({ lines: cut, comments, dicts, notes }: Lines): Sheet | undefined {
  const lines = cut.map((line, at) => (/\},? ?\),?$/.test(dicts.get(at + 1) ?? "") ? `${line})` : line));
  if (!lines.every((line) => line.trim() === "" || (line.length < 1000 && line.includes(",") && TUPLE_LINE.test(line))))
    return undefined;
  const { rows, add } = rowCollector();
  lines.forEach((line, at) => {
    const [, tuple, value = ""] = TUPLE_LINE.exec(line) ?? [];
    if (tuple) add([...itemsIn(tuple), value], at + 1, dicts.get(at + 1));
  });
  return { rows, formats: ["edgelist"], comments, notes };
}

/** The items between a list's brackets. NumPy separates them by spaces, and the others by commas. */
function itemsIn(list: string): string[] {
  const item = list.includes(",") ? /\s*(?:'[^']*'|"[^"]*"|[^,]+)/g : /'[^']*'|"[^"]*"|\S+/g;
  return (list.match(item) ?? []).map(bareValue).filter(Boolean);
}

/** The names in a field that is a list, as Python, R and JSON write one. A tuple of numbers is a node of a grid. */
export function listIn(cell: string): string[] | undefined {
  const match = /^(?:\[(.*)\]|\{(.*)\}|c\((.*[,"].*)\)|\(('.*|.*,)\)|(?:set\(|\(|\w+\(0)\))$/.exec(cell);
  return match ? itemsIn(match.slice(1).find(Boolean) ?? "") : undefined;
}
