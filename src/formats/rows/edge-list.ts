/** A link a row. A row with one name is an agent without links. */
import { quote } from "../../model/errors.ts";
import { range } from "../../model/network.ts";
import type { NetworkBuilder } from "../read/builder.ts";
import { firstFew, onLines, rejectLine } from "../read/place.ts";
import { checkNames, doubt } from "./doubts.ts";
import { type Body, patternOf } from "./header.ts";
import { namedEnds, plain } from "./header-words.ts";
import { builderOfLists } from "./names.ts";
import { isNumber, numberIn, type Row, rowText, type Sheet, widest } from "./sheet.ts";

const WEIGHT = /^(weight|w|value|link|linked|edge|connected|adjacent|freq|strength)$/;

function otherColumns({ rows, header, ends }: Body): number[] {
  return range(Math.max(header?.cells.length ?? 0, widest(rows))).filter((column) => !ends.includes(column));
}

/** Whether a row runs both ways, by Gephi's Type column or by a column called Directed. */
function mutualRows({ header }: Body): { column: number; isMutual: (row: Row) => boolean } {
  const column = header?.cells.findIndex((cell) => /^(type|directed|direction)$/.test(plain(cell))) ?? -1;
  const words = plain(header?.cells[column] ?? "") === "directed" ? /^(false|no|0)$/i : /^(undirected|mutual|both)$/i;
  return { column, isMutual: ({ cells }) => words.test(cells[column] ?? "") };
}

/** Refuses rows that hold more than a link and its attributes. */
function checkColumns(body: Body, { spaced }: Sheet): void {
  const { rows, header } = body;
  const weight = header ? header.cells.findIndex((cell) => WEIGHT.test(plain(cell))) : 2;
  if (header && !namedEnds(header)) {
    if (/^(id|node|agent)(id)?,(name|label)(,|$)/.test(header.cells.map(plain).join())) {
      doubt(header, "This looks like a list of agents, and not of links. Give the file with the links");
    }
    const labels = new Set(header.cells.filter((cell) => cell !== "" && !isNumber(cell)));
    const labelled = rows.find(({ cells }) => cells.some((cell) => labels.has(cell)));
    const indexed = header.cells[0] !== "" || rows.every(({ cells }) => isNumber(cells[0]));
    if (labelled || !indexed)
      doubt(header, "This looks like the labels of a matrix, but the rows below are not square");
  }
  const links = rows.filter(({ cells }) => cells.length > 1);
  const numbered = links.every(({ cells }) => isNumber(cells[0]) && isNumber(cells[1]));
  const usual =
    header?.cells.length ?? links.reduce((least, { width }) => Math.min(least, width), Number.POSITIVE_INFINITY);
  for (const row of links) {
    const { cells } = row;
    if (numberIn(cells[weight] ?? "") === 0 && !body.ends.includes(weight)) {
      doubt(row, "The weight is 0, but every row of an edge list is a link. Remove the rows that are not");
    }
    const spare = cells
      .slice(usual)
      .some((cell) => (numbered ? /^\d+$/.test(cell) || !isNumber(cell) : !isNumber(cell)));
    if (spare || (header && (spaced ? cells.length !== usual : cells.length > usual))) {
      doubt(row, `This line has ${cells.length} fields, where ${header ? "the header has" : "others have"} ${usual}`);
    }
    if (spaced && !header && !cells.slice(2).every(isNumber)) {
      doubt(row, "This line has more than two words. Put a name with spaces in quotes, or separate fields by commas");
    }
  }
}

/** Refuses a first or a last row that is probably about the list, and not in it. */
function checkEdgeRows(lists: readonly Row[], { header }: Body, builder: NetworkBuilder): void {
  const [first, last] = [lists[0], lists[lists.length - 1]];
  const isApart = (row: Row): boolean =>
    lists.every((other) => other === row || !other.cells.some((cell) => row.cells.includes(cell)));
  if (/^(total|sum|count)s?:?$/i.test(last.cells[0])) {
    const once = lists.every((row) => row === last || !row.cells.includes(last.cells[0]));
    if (once) doubt(last, `${quote(rowText(last))} looks like a total, and not a link. Remove it`);
  }
  if (header || lists.length < 2) return;
  const rest = new Set(lists.slice(1).flatMap(({ cells }) => cells));
  const [agents, links] = first.cells.map(numberIn);
  const fits = [...rest].every((name) => numberIn(name) <= agents);
  const counts = links === undefined ? rest.has("0") && !rest.has(first.cells[0]) : links === lists.length - 1;
  if (counts && fits && lists.length > (rest.has(first.cells[0]) ? 3 : 2)) {
    doubt(first, `${quote(rowText(first))} may count the agents and links. If it does, remove it`);
  }
  if (first.cells.length < 2 || !first.cells.some((cell) => /\p{L}/u.test(cell)) || !isApart(first)) return;
  const shapes = new Set([...rest].map(patternOf));
  if (
    lists.length > 2 &&
    shapes.size === 1 &&
    first.cells.some((cell) => cell.length > 1 && !shapes.has(patternOf(cell)))
  ) {
    doubt(first, `${quote(rowText(first))} may be a header, a title or a link. Start it with "#" unless it is a link`);
  }
  builder.notes.push(
    `Took line ${first.line}, ${quote(rowText(first))}, as a link. If it is a header, start it with "#".`,
  );
}

/** With `guessed`, nobody said that the sheet is an edge list, so anything that speaks against it is refused. */
export function readEdgeList(sheet: Sheet, whole: Body, guessed: boolean): NetworkBuilder {
  const { header, ends } = whole;
  const words = header?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const repeats = whole.rows.filter(
    ({ cells }) => cells.length === words.length && cells.every((cell, at) => cell.toLowerCase() === words[at]),
  );
  const skipped = new Set(repeats);
  const body = { ...whole, rows: whole.rows.filter((row) => !skipped.has(row)) };
  const { column, isMutual } = mutualRows(body);
  const lists = body.rows.flatMap((row): Row[] => {
    const { line, cells } = row;
    const [from = "", to] = ends.map((end) => cells[end]);
    if (!to && !header && cells.length > 2) rejectLine(line, "The second name is missing.");
    if (!to) return [{ ...row, cells: [from] }];
    const link = cells.length === 2 && ends[0] === 0 ? row : { ...row, cells: [from, to] };
    return isMutual(row) ? [link, { ...row, cells: [to, from] }] : [link];
  });

  const notes = [...sheet.notes, ...body.notes];
  const mutual = body.rows.some(isMutual);
  const others = otherColumns(body).filter((other) => !mutual || other !== column);
  const titles = others.map((other) => (header?.cells[other] ? quote(header.cells[other]) : other + 1));
  if (others.length > 0) notes.push(`Ignored the column${others.length > 1 ? "s" : ""} ${firstFew(titles)}.`);
  if (mutual) notes.push(`Followed the column ${quote(header?.cells[column])}: undirected links run both ways.`);
  if (repeats.length > 0) notes.push(`Skipped the repeated header ${onLines(repeats.map(({ line }) => line))}.`);
  const builder = builderOfLists(lists, notes);
  if (!guessed || lists.length === 0) return builder;

  const second = body.rows.find(({ cells }) => /^(source,target|from,to)$/i.test(`${cells[0]},${cells[1]}`));
  if (second) doubt(second, "This looks like a header, but there are rows above it. Keep one sheet in the file");
  if (!header || lists.some(({ cells }) => cells.length > 1)) checkNames(lists, builder, sheet.spaced);
  if (sheet.formats.length > 1) checkColumns(body, sheet);
  checkEdgeRows(lists, body, builder);
  return builder;
}
