/** From lists of names to a network, with notes on names that may be slips. */
import { quote } from "../../model/errors.ts";
import { range } from "../../model/network.ts";
import { NetworkBuilder } from "../read/builder.ts";
import type { Note } from "../read/notes.ts";
import { firstFew, rejectLine } from "../read/place.ts";
import { isNumber, isWhole, numberIn, type Row } from "./sheet.ts";

/** NumPy and pandas write the agent 2 as 2.0 or 2.000e+00. Where every name is a whole number, that is undone. */
function withPlainNumbers(rows: readonly Row[], notes: Note[]): readonly Row[] {
  const isFloat = (cell: string): boolean => /[.e]/i.test(cell);
  const fits = (cell: string): boolean => isWhole(cell) && (!isFloat(cell) || /^\d+\.0*$|e\+0\d$/i.test(cell));
  if (!rows.every(({ cells }) => cells.every(fits)) || !rows.some(({ cells }) => cells.some(isFloat))) return rows;
  notes.push('Took numbers such as "2.0" for the agent "2".');
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => (isFloat(cell) ? `${numberIn(cell)}` : cell)) }));
}

function lookAlikes(agents: readonly string[]): string[] {
  const firsts = new Map<string, string>();
  const pairs = agents.flatMap((name) => {
    const key = isNumber(name) ? String(numberIn(name)) : name.normalize("NFKC").toLowerCase().replace(/\.$/, "");
    const first = firsts.get(key) ?? name;
    firsts.set(key, first);
    return first === name || name.length > 15 ? [] : [`${quote(first)} and ${quote(name)}`];
  });
  return pairs.length > 0 ? [`Names that look alike are different agents: ${firstFew(pairs)}.`] : [];
}

function gaps(builder: NetworkBuilder): string[] {
  if (!builder.agents.every((name) => /^(0|[1-9]\d{0,4})$/.test(name))) return [];
  const last = Math.max(...builder.agents.map(Number));
  const missing =
    last > 2 * builder.agents.length ? [] : range(last, 1).filter((number) => !builder.has(String(number)));
  if (missing.length === 0) return [];
  return [`The agents' numbers skip ${firstFew(missing)}. An agent without links needs a line of its own.`];
}

/** The network of rows that each hold an agent and then those it observes. */
export function builderOfLists(lists: readonly Row[], notes: readonly string[]): NetworkBuilder {
  const builder = new NetworkBuilder();
  builder.notes.push(...notes);
  for (const { line, cells } of withPlainNumbers(lists, builder.notes)) {
    const broken = cells.find((cell) => cell.includes("\n"));
    if (broken) rejectLine(line, `The name ${quote(broken)} runs over several lines. Check its quotation marks.`);
    if (!cells[0]) rejectLine(line, "The observer's name is missing.");
    const from = builder.agent(cells[0], line);
    for (let at = 1; at < cells.length; at++) builder.link(from, builder.agent(cells[at], line));
  }
  builder.notes.push(...lookAlikes(builder.agents), ...gaps(builder));
  return builder;
}
