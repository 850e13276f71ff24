/** The signs that a reading of a list has taken the wrong rows or columns for links. */
import { quote } from "../../model/errors.ts";
import type { RowFormat } from "../read/formats.ts";
import { NOUN, plain, SUBJECT, WEIGHT } from "../read/words.ts";
import type { LinkBody } from "../rows/body.ts";
import { isAttribute, zeroWeight } from "../rows/columns.ts";
import type { Listed } from "../rows/links.ts";
import { listIn } from "../rows/literal.ts";
import {
  columnOf,
  countsUp,
  isNumber,
  isWeight,
  isWhole,
  linksOf,
  namesIn,
  numberIn,
  overlap,
  type Row,
  rowText,
  type Sheet,
  widest,
} from "../rows/sheet.ts";
import { type Doubts, lonerDoubts, nameDoubts } from "./name-doubts.ts";

const CHOOSE = "Set the columns option to the two that hold the agents";
export const SHIFTED = `The agents may stand in later columns. ${CHOOSE}`;

/** Whether a first row counts the agents and links, as in textbooks, METIS and Matrix Market without its banner. */
function countsTheRest([first, ...rows]: readonly Row[], names: readonly string[]): boolean {
  const [agents, ...more] = first.cells.map(numberIn);
  const recurs = names.includes(first.cells[0]);
  if (!names.every((name) => numberIn(name) <= agents) || rows.length < (recurs && more.length < 2 ? 3 : 2))
    return false;
  if (more.length === 0) return names.includes("0") && !recurs;
  const fields = rows.reduce((sum, { cells }) => sum + cells.length, 0);
  const ofLinks = more.at(-1) === rows.length && (more.length === 1 || more[0] === agents);
  return ofLinks || (agents === rows.length && 2 * more[0] === fields);
}

/** A row that is about the list, and not in it. */
function* marginDoubts(lists: readonly Row[], { header, rows }: LinkBody): Doubts {
  const [first, last] = [lists[0], lists[lists.length - 1]];
  const isOnce = (row: Row): boolean => lists.every((other) => other === row || !other.cells.includes(row.cells[0]));
  if (/^(total|sum|count)s?:?$/i.test(last.cells[0]) && isOnce(last)) {
    yield [last, `${quote(rowText(last))} looks like a total, and not a link. Remove it`];
  }
  const second = lists.find(({ cells }) => /^(source|from)$/i.test(cells[0]) && /^(target|to)$/i.test(cells[1]));
  if (second) yield [second, "This looks like a header, but there are rows above it. Keep one list in the file"];
  if (header || rows.length < 2) return;
  if (!lists.slice(1).every(({ cells }) => cells.every(isNumber))) return;
  if (/^\p{Lu}\p{Ll}{2}/u.test(first.cells[0]) && first.cells.length > 1 && isOnce(first)) {
    yield [first, `${quote(rowText(first))} may be a title. If it is, start it with "#"`];
  }
  if (countsTheRest(rows, [...namesIn(lists.slice(1), 0, Infinity)]))
    yield [first, `${quote(rowText(rows[0]))} may count the agents and links. If it does, remove it`];
}

/** Whether two rows hold the observers and the observed, as PyTorch's edge_index does. */
function mayBeTransposed(rows: readonly Row[]): boolean {
  if (rows.length !== 2) return false;
  const [above, below] = rows.map(({ cells }) => cells);
  const all = [...above, ...below];
  if (above.length !== below.length || all.some((cell) => /\d[.,]\d*[1-9]/.test(cell))) return false;
  const long = above.length > 3 || (above.length === 3 && rows.some(({ cells }) => cells[0] === cells[1]));
  const shared = overlap(above.slice(1), new Set(below)) && overlap(below.slice(1), new Set(above));
  // A list that is sorted by its observers names them again and again.
  const repeats =
    new Set(above).size < above.length && (!all.some(isNumber) || all.every((cell) => /^\d{1,3}$/.test(cell)));
  return long && (shared || repeats);
}

/** Whether row i lists j just where row j lists i, as in the lists of neighbours that a program keeps by number. */
function mayLackObservers(rows: readonly Row[]): boolean {
  const fits = (first: number): boolean =>
    rows.every(({ cells }, at) =>
      cells.every((cell) => cell !== `${at + first}` && rows[Number(cell) - first]?.cells.includes(`${at + first}`)),
    );
  return rows.length > 3 && widest(rows) < 100 && (fits(0) || fits(1));
}

/** Whether every name is two others, as in "1-2" or "(1, 2)", and none comes twice, though their halves do. */
function mayBePairs({ builder: { agents }, lists }: Listed): boolean {
  if (lists.reduce((sum, { cells }) => sum + cells.length, 0) > agents.length) return false;
  const halves = agents.map((name) => /^\(?(\w+)(?:-|, ?)(\w+)\)?$/.exec(name)?.slice(1) ?? []);
  const [lefts, rights] = [0, 1].map((side) => new Set(halves.map((pair) => pair[side])));
  return halves.every(({ length }) => length === 2) && overlap(lefts, rights);
}

/** A header whose words are not known, above what may be no list of links at all. */
function* headerDoubts(header: Row, { rows, ends }: LinkBody): Doubts {
  const links = linksOf(rows);
  const [from, to] = ends.map((end) => namesIn(links, end));
  const [first, second] = ends.map((end) => plain(header.cells[end] ?? ""));
  const describes =
    (SUBJECT.test(first) || (to.size === links.length && to.size > 1)) &&
    (/^(name|label)$/.test(second) || !NOUN.test(second));
  if (describes && from.size === rows.length && !overlap(from, to)) {
    yield [header, "This looks like a list of agents, and not of links, since no name of its first column comes again"];
  }
  const labels = header.cells.filter((cell) => cell && !isNumber(cell));
  if (overlap(labels, namesIn(rows, 0, Infinity)) || (!header.cells[0] && header.cells[1] && ends[0] === 0)) {
    yield [header, "This looks like the labels of a matrix, but the rows below are not square"];
  }
  const isShort = ({ cells }: Row): boolean => cells.length < header.cells.length || cells.includes("NaN");
  const isFrame = `${header.cells}`.startsWith(",0,1") && (rows[0].cells[0] !== "0" || rows.some(isShort));
  const hasIds = first === "id" && header.cells.length === 3 && !WEIGHT.test(plain(header.cells[2]));
  if ((isFrame || hasIds) && [...from].some(isNumber)) {
    const remedy = "Set the columns option to 2,3 for the one, or set the format option to adjlist for the other";
    yield [header, `The first column may number the rows, or hold the observers of an adjacency list. ${remedy}`];
  }
}

/** Two columns of agents share names, which a column of row numbers, times or relations does with neither. */
function mayBeShifted({ rows, header, ends }: LinkBody, spaced: boolean | undefined): boolean {
  const links = linksOf(rows);
  const [from, to, next] = [...ends, ends[1] + 1].map((column) => namesIn(links, column));
  const thirds = [...next].flatMap((cell) => listIn(cell) ?? cell);
  const [apart, shared] = [!overlap(from, to), overlap(thirds, to) || overlap(thirds, from)];
  const isWords = (names: ReadonlySet<string>): boolean =>
    [...names].some((name) => /\p{L}/u.test(name) && !isWeight(name));
  if (header && apart && to.size === 1 && isWords(to) && next.size > 0 && isWords(from) === isWords(next)) return true;
  const firsts = columnOf(links, 0);
  const isRing = links.every(({ cells }, at) => [at + 1, (at + 1) % links.length].includes(numberIn(cells[1])));
  const indexed = !header && !spaced && links.length > 2 && firsts[0] === "0" && countsUp(firsts) && !isRing;
  if (shared && ((indexed && next.size > 1 && thirds.every(isWhole)) || [...next].some(listIn))) return true;
  return shared && apart && (isWords(next) || isWords(to) || ![...from].every(isWhole));
}

/** Rows that hold more than a link and its attributes, or hold the link in other columns. */
function* edgeDoubts({ builder }: Listed, body: LinkBody, { spaced, formats }: Sheet): Doubts {
  const { rows, header, ends, named, chosen } = body;
  const zero = zeroWeight(body);
  if (zero) {
    const columns = [...ends, zero.column].map((column) => column + 1);
    yield [
      zero.row,
      `The weight is 0, so this row may be no link. Set the columns option to ${columns} to leave such rows out`,
    ];
  }
  if (chosen || formats?.length === 1) return;
  if (header && !named) yield* headerDoubts(header, body);
  const links = linksOf(rows);
  const numbered = links.every(({ cells }) => isNumber(cells[0]) && isNumber(cells[1]));
  const usual = header?.cells.length ?? links.reduce((least, { width }) => Math.min(least, width), Infinity);
  for (const row of links) {
    const { cells } = row;
    if (cells.length === 2 && usual === 2) continue;
    const size = `This line has ${cells.length} fields, where`;
    if (header) {
      if (spaced ? cells.length !== usual : cells.length > usual)
        yield [row, `${size} the header has ${usual}. ${CHOOSE}`];
    } else if (cells.slice(usual).some((cell) => (numbered && /^\d+$/.test(cell)) || !isWeight(cell))) {
      yield [row, `${size} others have ${usual}`];
    } else if (
      cells.some((cell, at) => at > 1 && /->|<-|[→←↔]/.test(cell) && !isAttribute(cell) && !cell.includes(cells[0]))
    ) {
      yield [
        row,
        "This line has an arrow past its second field. In a line such as a, b -> c, put a space after each comma",
      ];
    } else if (spaced && !cells.slice(2).every(isAttribute)) {
      yield [row, "This line has more than two words. Put a name with spaces in quotes, or separate fields by commas"];
    } else if (cells.slice(2).some((cell) => builder.has(cell) && !isAttribute(cell))) {
      yield [row, "This line names more than two agents. If it lists neighbours, set the format option to adjlist"];
    }
  }
  if (!named && widest(links) > 2 && mayBeShifted(body, spaced)) yield [links[0], SHIFTED];
}

/** Rows that are not an agent and its neighbours. */
function* adjacencyDoubts({ builder, lists }: Listed, { header }: LinkBody, { spaced, hint }: Sheet): Doubts {
  if (spaced && widest(lists) > 2 && namesIn(lists, 0).size < lists.length) {
    yield [lists[0], "Several lines start with the same word, so the names may have spaces. Separate them by commas"];
  }
  if (hint === "adjlist") return;
  const hasRepeats = builder.repeats + builder.loops > 0;
  const twice = hasRepeats && lists.find(({ cells }) => new Set(cells.slice(1)).size < cells.length - 1);
  if (twice) yield [twice, "This line names an agent twice, so it may not list neighbours"];
  if (!header && lists.length > 3 && lists.every(({ cells }) => numberIn(cells[1]) === cells.length - 2)) {
    yield [lists[0], "The second field of each line may count the neighbours. If it does, remove it"];
  }
}

/** All that speaks against having read a list in some format. */
export function* doubtsAbout(listed: Listed, format: RowFormat, body: LinkBody, sheet: Sheet): Doubts {
  const { lists } = listed;
  const { rows, header, chosen } = body;
  if (lists.length === 0) return;
  if (!header && !chosen && sheet.formats?.length !== 1 && mayBeTransposed(rows)) {
    yield [rows[0], "This line has more than two words, as has the other. If each column is a link, transpose them"];
  }
  if (!header && !chosen && sheet.formats?.length !== 1 && mayLackObservers(rows)) {
    yield [
      rows[0],
      "Each row may list the neighbours of the agent with that row's number. If so, start it with that number",
    ];
  }
  yield* nameDoubts(listed, sheet);
  // In JSON, nothing but agents and links can stand among the rows.
  if (sheet.header !== false) {
    if (listed.heads.size > 0) yield* lonerDoubts(listed);
    else if (!header) yield [lists[0], "No line has two names, so this does not look like a network"];
    if (!header && !rows[0].dict && mayBePairs(listed)) {
      yield [lists[0], "Each field of this line may be a link. If it is, give each a line of its own, as in a -- b"];
    }
    yield* marginDoubts(lists, body);
  }
  if (format === "edgelist") yield* edgeDoubts(listed, body, sheet);
  if (format === "adjlist") yield* adjacencyDoubts(listed, body, sheet);
}
