/** Whether a sheet that nobody has called a matrix is one. */
import { LIMITS } from "../../model/limits.ts";
import { TOP } from "./header.ts";
import { namedEnds } from "./header-words.ts";
import { entryIn, findLayout, type Layout } from "./matrix-layout.ts";
import { isNumber, type Sheet } from "./sheet.ts";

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

/** How well a sheet fits: "sure" rules out the lists, and "maybe" does not. */
export function matrixFit(sheet: Sheet): "sure" | "maybe" | "no" {
  if (sheet.rows.length > LIMITS.agents + TOP) return "no";
  const layout = findLayout(sheet);
  const { titles, header, rows, indent, square, sure } = layout;
  if (sure) return "sure";
  if ([...titles, ...(header ? [header] : [])].some(namedEnds)) return "no";
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const shared = header?.cells.filter((label) => heads.has(label) && !isNumber(label)) ?? [];
  if (shared.length > 1 && rows.every(({ cells }) => isNumber(cells[1] ?? ""))) return "sure";
  const tally = tallyOf(layout);
  const columns = Math.max(...rows.slice(0, TOP).map(({ cells }) => cells.length - indent));
  // A block of 0s and 1s is a matrix even if it is not square, so that its fault gets named.
  const binary = tally.other === 0 && tally.binary > 3 * tally.text;
  if (binary && rows.length > 1 && (columns > 2 || (columns === 2 && indent === 1 && tally.text === 0))) return "sure";
  if (!square)
    return columns > 3 && tally.laterZeros > 2 * rows.length && rows[0].width <= 2 * rows.length ? "sure" : "no";
  if (tally.text > 0 || rows.some(({ cells }) => cells.length === indent)) return "no";
  const diagonal = new Set(rows.map(({ cells }, at) => entryIn(cells[at + indent] ?? "")));
  const level = diagonal.size === 1 && (diagonal.has(0) || diagonal.has(1));
  const namesAgent = (cell: string): boolean => Number.isInteger(entryIn(cell)) && entryIn(cell) >= 0;
  const measures = rows.some(({ cells }) => !cells.slice(indent, 2).every(namesAgent));
  if (rows.length <= 2)
    return rows.length === 2 && (binary || (level && diagonal.has(0)) || (measures && indent === 0)) ? "maybe" : "no";
  // No row of an adjacency list names an agent twice.
  const repeats = rows.some(({ cells }) => new Set(cells).size < cells.length);
  if (measures || indent === 1 || (level && repeats && tally.laterZeros > 0)) return "sure";
  return level || tally.laterZeros > 0 || rows.length > 3 ? "maybe" : "no";
}
