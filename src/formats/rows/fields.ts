/** Finds what separates the fields of a sheet, and splits its lines. */
import Papa from "papaparse";
import { countLineEnds, rejectLine } from "../read/place.ts";
import { type Row, rowCollector } from "./sheet.ts";

export const SEPARATORS: ReadonlyMap<string, string> = new Map([
  ["\t", "tabs"],
  [";", "semicolons"],
  [",", "commas"],
  ["|", "bars"],
  [" ", "spaces"],
]);

const UNPAIRED = "A quotation mark on this line is not closed, or has more text right after it.";

/** Whether a separator stands between two fields of a line. */
function separates(line: string, separator: string): boolean {
  const first = line.indexOf(separator);
  return first >= 0 && line.slice(first).replaceAll(separator, "").trim() !== "";
}

/** The separator that most lines have. Spaces win only where another would leave most lines in one piece. */
export function findSeparator(lines: readonly string[]): string {
  const bare = lines
    .filter((line) => line.trim())
    .map((line) => (line.includes('"') ? line.replace(/"[^"]*"/g, "x") : line));
  const counts = [..."\t;,|"].map((separator) => ({
    separator,
    count: bare.filter((line) => separates(separator === "\t" ? line.trim() : line, separator)).length,
  }));
  const { separator, count } = counts.reduce((best, other) => (other.count > best.count ? other : best));
  if (count === 0)
    return [..."\t;,"].find((mark) => bare.every((line) => line.endsWith(mark) && !/\S \S/.test(line))) ?? " ";
  const split = bare.filter((line) => line.includes(separator));
  const spaced = bare.filter((line) => !line.includes(separator) && line.trim().includes(" "));
  // Tabs here and spaces there, as in a file typed by hand.
  if (separator === "\t" && spaced.length > 0 && !split.some((line) => /\S +\S/.test(line))) {
    const fields = new Set(split.flatMap((line) => line.split(/\s+/)));
    if (spaced.some((line) => fields.has(line.trim().split(" ")[0]))) return " ";
  }
  const decimalCommas = separator === "," && split.every((line) => /^\s*([^\s,]+\s+){2,40}-?\d+,\d+\s*$/.test(line));
  const onlyInTitle = split.length === 1 && split[0] === bare[0] && spaced.length > 1 && /\S \S/.test(bare[0]);
  return decimalCommas || onlyInTitle ? " " : separator;
}

function toRow(fields: readonly string[], line: number): Row {
  const cells = fields.map((field) => (field.includes("  ") ? field.replace(/ +/g, " ") : field).trim());
  const length = cells.findLastIndex((cell) => cell !== "") + 1;
  return { line, cells: length < cells.length ? cells.slice(0, length) : cells, width: cells.length };
}

function splitAtSpaces(text: string, line: number): Row {
  if (!text.includes('"')) return toRow(text.trim().split(/\s+/), line);
  const words = text.match(/"(?:[^"]|""){0,1000}"(?!\S)|\S+/g) ?? [];
  const unquoted = (word: string): string => {
    if (!word.startsWith('"')) return word;
    return word.length > 1 && word.endsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : rejectLine(line, UNPAIRED);
  };
  return toRow(words.map(unquoted), line);
}

/** A CSV parser takes a quotation mark for text if a space comes before it, so such spaces are removed first. */
function closeUpQuotes(line: string, delimiter: string): string {
  const parts = line.split('"');
  const closed = parts.map((part, at) => {
    const bare = part.replace(/^ +|(?<! ) +$/g, "");
    const atEdge = bare === "" || bare.startsWith(delimiter) || bare.endsWith(delimiter);
    return at % 2 === 0 && atEdge ? bare : part;
  });
  return closed.join('"');
}

function splitAt(lines: readonly string[], delimiter: string, add: (row: Row) => void): void {
  // With two fields a line at most, a run of tabs only lines the names up.
  const aligned =
    delimiter === "\t" && lines.every((line) => line.split("\t").filter((field) => field.trim()).length <= 2);
  const text = lines.map((line) => (line.includes('"') ? closeUpQuotes(line, delimiter) : line)).join("\n");
  const tidy = aligned ? text.replace(/(?<=\S)\t+/g, "\t") : text;
  let [offset, line] = [0, 1];
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) rejectLine(line, UNPAIRED);
      add(toRow(data, line));
      line += countLineEnds(tidy, offset, meta.cursor);
      offset = meta.cursor;
    },
  });
}

/** The rows that have fields, without any empty columns to the left of the sheet. */
export function splitFields(lines: readonly string[], separator: string): Row[] {
  const { rows, add } = rowCollector();
  if (separator === " ") for (const [at, text] of lines.entries()) add(splitAtSpaces(text, at + 1));
  else splitAt(lines, separator, add);
  const indent = (row: Row): number => row.cells.findIndex((cell) => cell !== "");
  const margin = rows.reduce((least, row) => Math.min(least, indent(row)), Number.POSITIVE_INFINITY);
  if (margin === 0) return rows;
  return rows.map(({ line, cells, width }) => ({ line, cells: cells.slice(margin), width: width - margin }));
}
