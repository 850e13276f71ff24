/** The signs that a reading of a list has made agents or links up. A guess is refused for one; a named format warns. */
import { quote } from "../../model/errors.ts";
import { NOUN, plain, SUBJECT } from "../read/words.ts";
import { zeroWeight } from "./columns.ts";
import type { LinkBody } from "./header.ts";
import type { Listed } from "./links.ts";
import { listIn } from "./literal.ts";
import {
  columnOf,
  countsUp,
  isNumber,
  isWeight,
  isWhole,
  namesIn,
  numberIn,
  overlap,
  patternOf,
  type Row,
  rowText,
  type Sheet,
  widest,
} from "./sheet.ts";

export type Doubt = readonly [row: Row, cause: string];
type Doubts = Generator<Doubt>;

const MISSING = /^(NA|<NA>|N\/A|n\/a|NaN|nan|-?[Ii]nf|NULL|null|[Nn]one|\?|#[A-Z/0]+[!?]?)$/;
const PUNCTUATION = /^[-–—<=>{}[\]():;,|.…]+$|[^-<]->|<-[^>]/;
const POINT = /^(POINT ?)?\(-?[\d.]+(,? ?-?[\d.]+)+\)$/;

/** Names that are no agents: missing values, punctuation, lists, coordinates, and the odd one among numbers. */
function* nameDoubts({ builder, lists }: Listed, { spaced, formats }: Sheet): Doubts {
  const { agents } = builder;
  const heads = namesIn(
    lists.filter(({ cells }) => cells.length > 1),
    0,
  );
  const others = agents.filter((name) => !/^-?\d+$/.test(name));
  const isSlip = others.length === 1 && agents.length > 3 && /^\d|\s\d/.test(others[0]);
  const odd = others.length < agents.length && (isSlip || others.every(isNumber)) ? others[0] : undefined;
  const [pointHeads, spacedHeads] = [
    [...heads].some((head) => POINT.test(head)),
    [...heads].some((head) => head.includes(" ")),
  ];
  const pointTails = pointHeads && lists.some(({ cells }) => POINT.test(cells[1] ?? ""));
  const causeOf = (name: string): string | false => {
    // Among words, one such as "null" is a name if it observes someone.
    if (MISSING.test(name) && (name.startsWith("#") || !heads.has(name) || others.length === 1)) {
      return "may stand for a missing value. Leave the field empty if it does";
    }
    if (
      PUNCTUATION.test(name) ||
      (name.split(/[[({]/).length !== name.split(/[\])}]/).length && /^\(|[[\]{}]/.test(name))
    )
      return "is not a name. Separate names by spaces or commas, or write links as a -> b or a -- b";
    if (POINT.test(name))
      return (
        (!pointHeads || (!pointTails && agents.some((other) => isNumber(other)))) &&
        "looks like a position or a list, and not a name"
      );
    if (spaced && /[,;|{}[\]]/.test(name) && !name.includes(" "))
      return "has a separator that the other lines do not use";
    const parts = name.split(/[\s,;|]+/).filter(Boolean);
    const known = parts.filter((part) => part !== name && builder.has(part)).length;
    const isJoined =
      !heads.has(name) &&
      [...name.matchAll(/ /g)].some(
        ({ index }) =>
          builder.has(name.slice(0, index)) && parts.some((_, at) => at > 0 && builder.has(parts.slice(at).join(" "))),
      );
    if (
      isJoined ||
      known === parts.length ||
      (known > 0 && /[;|]|,\S/.test(name)) ||
      (!spacedHeads && parts.length > 1 && parts.every(isNumber))
    ) {
      return "looks like a list of agents. Give each a field of its own";
    }
    const trailing =
      formats?.[0] === "arrows" &&
      ((!spacedHeads && parts.length > 1 && (known > 0 || isWeight(parts.at(-1)))) ||
        (/[:[(=]/.test(name) && !heads.has(name)));
    if (trailing) return "may be a name and something more. Put a name with spaces in quotes, and remove anything else";
    return name === odd && "is not a whole number, as other names are";
  };
  for (const name of agents) {
    const cause = causeOf(name);
    if (cause) yield [lists.find(({ cells }) => cells.includes(name)) as Row, `${quote(name)} ${cause}`];
  }
}

/** A line with one name that is unlike the linked agents': a title, a footer, or a link that was not split. */
function* lonerDoubts(lists: readonly Row[]): Doubts {
  const linked = namesIn(
    lists.filter(({ cells }) => cells.length > 1),
    0,
    Infinity,
  );
  const names = [...linked];
  const patterns = new Set(names.map(patternOf));
  const [numbers, spaces] = [names.every(isNumber), names.some((name) => name.includes(" "))];
  const marks = new Set(names.join("").match(/[,;|:\t]/g));
  for (const row of lists) {
    const [name] = row.cells;
    // A separator after the name says that it is an agent, unless it is a sentence that a spreadsheet has padded.
    if (row.cells.length > 1 || linked.has(name) || row.width === 0 || (row.width > 1 && name.split(" ").length < 3))
      continue;
    const unlike = !patterns.has(patternOf(name));
    const atTop = row === lists[0] && patterns.size === 1 && unlike && /^\p{Lu}\p{Ll}{3}/u.test(name);
    const marked = name.match(/[,;|:\t]/g)?.some((mark) => !marks.has(mark));
    if (atTop || marked || (numbers && !isNumber(name)) || (!spaces && name.includes(" ") && unlike)) {
      yield [
        row,
        `${quote(name)} stands alone, and is unlike the other names. Unless it is an agent, remove it or use the other lines' separator`,
      ];
    }
  }
}

/** A first or a last row that is about the list, and not in it. */
function* marginDoubts(lists: readonly Row[], { header, rows }: LinkBody): Doubts {
  const [first, last] = [lists[0], lists[lists.length - 1]];
  const isOnce = (row: Row): boolean => lists.every((other) => other === row || !other.cells.includes(row.cells[0]));
  if (/^(total|sum|count)s?:?$/i.test(last.cells[0]) && isOnce(last)) {
    yield [last, `${quote(rowText(last))} looks like a total, and not a link. Remove it`];
  }
  const second = rows.find(
    ({ cells }) =>
      /^(source,target|from,to)$/i.test(`${cells[0]},${cells[1]}`) &&
      `${cells}`.toLowerCase() !== `${header?.cells}`.toLowerCase(),
  );
  if (second) yield [second, "This looks like a header, but there are rows above it. Keep one list in the file"];
  if (header || rows.length < 2) return;
  const rest = [...namesIn(lists.slice(1), 0, Infinity)];
  if (/^\p{Lu}\p{Ll}{2}/u.test(first.cells[0]) && first.cells.length > 1 && isOnce(first) && rest.every(isNumber)) {
    yield [first, `${quote(rowText(first))} may be a title. If it is, start it with "#"`];
  }
  // The counts of agents and links, as in textbooks, in METIS and in Matrix Market without its first line.
  const [agents, ...more] = rows[0].cells.map(numberIn);
  const fields = rows.reduce((sum, { cells }) => sum + cells.length, -rows[0].cells.length);
  const counts =
    more.length === 0
      ? rest.includes("0") && !rest.includes(first.cells[0])
      : (more.at(-1) === rows.length - 1 && (more.length === 1 || more[0] === agents)) ||
        (agents === rows.length - 1 && 2 * more[0] === fields);
  if (
    counts &&
    rest.every((name) => numberIn(name) <= agents) &&
    rows.length > (rest.includes(first.cells[0]) ? 3 : 2)
  ) {
    yield [first, `${quote(rowText(rows[0]))} may count the agents and links. If it does, remove it`];
  }
}

/** Rows that hold more than a link and its attributes, or hold the link in other columns. */
export function* edgeDoubts(body: LinkBody, { spaced, formats }: Sheet): Doubts {
  const { rows, header, ends, named, chosen } = body;
  const zero = zeroWeight(body);
  if (zero) {
    const columns = [
      ...ends,
      zero.cells.findIndex((cell, at) => !ends.includes(at) && at > ends[0] && numberIn(cell) === 0),
    ].map((at) => at + 1);
    yield [
      zero,
      `The weight is 0, so this row may be no link. Set the columns option to ${columns} to leave such rows out`,
    ];
  }
  if (chosen || formats?.length === 1 || rows.length === 0) return;
  const links = rows.filter(({ cells }) => cells.length > 1);
  const numbered = links.every(({ cells }) => isNumber(cells[0]) && isNumber(cells[1]));
  const usual = header?.cells.length ?? links.reduce((least, { width }) => Math.min(least, width), Infinity);
  const [from, to, next] = [...ends, ends[1] + 1].map((column) => namesIn(links, column));
  const apart = !overlap(from, to);
  if (header && !named) {
    const [first, second] = ends.map((end) => plain(header.cells[end] ?? ""));
    const describes =
      (SUBJECT.test(first) || (to.size === links.length && links.length > 1)) &&
      (/^(name|label)$/.test(second) || !NOUN.test(second));
    if (describes && from.size === links.length && apart) {
      yield [
        header,
        "This looks like a list of agents, and not of links, since no name comes twice in its first column or again in its second",
      ];
    }
    if (
      overlap(
        header.cells.filter((cell) => cell && !isNumber(cell)),
        namesIn(rows, 0, Infinity),
      ) ||
      (header.cells[0] === "" && ends[0] === 0)
    ) {
      yield [header, "This looks like the labels of a matrix, but the rows below are not square"];
    }
    const ragged =
      rows[0].cells[0] !== "0" || rows.some(({ cells }) => cells.length < header.cells.length || cells.includes("NaN"));
    if (`${header.cells}`.startsWith(",0,1") && ragged && rows.some(({ cells }) => isNumber(cells[1]))) {
      yield [header, "The first column may number the rows, or hold the observers of an adjacency list"];
    }
  }
  for (const row of links) {
    const { cells } = row;
    const spare = cells.slice(usual).some((cell) => (numbered && /^\d+$/.test(cell)) || !isWeight(cell));
    if (spare || (header && (spaced ? cells.length !== usual : cells.length > usual))) {
      const remedy = header ? ". Set the columns option to the numbers of the two that hold the agents" : "";
      yield [
        row,
        `This line has ${cells.length} fields, where ${header ? "the header has" : "others have"} ${usual}${remedy}`,
      ];
    }
    if (spaced && !header && !cells.slice(2).every((cell) => isWeight(cell) || /^(true|false)$/i.test(cell))) {
      yield [row, "This line has more than two words. Put a name with spaces in quotes, or separate fields by commas"];
    }
  }
  if (named) return;
  // Two columns of agents share names, which a column of times, weights or relations does with neither.
  const isWords = (names: ReadonlySet<string>): boolean => ![...names].every(isWeight);
  const thirds = [...next].flatMap((cell) => listIn(cell) ?? cell);
  const shifted = overlap(thirds, to) || overlap(thirds, from);
  const firsts = columnOf(links, ends[0]);
  const isRing = links.every(
    ({ cells }, at) => numberIn(cells[1]) === (at + 1) % links.length || numberIn(cells[1]) === at + 1,
  );
  const indexed =
    !header &&
    !spaced &&
    links.length > 2 &&
    firsts[0] === "0" &&
    countsUp(firsts) &&
    !isRing &&
    next.size > 1 &&
    thirds.every(isWhole);
  if (shifted && (indexed || [...next].some(listIn) || (apart && (isWords(next) || !firsts.every(isWhole))))) {
    yield [
      links[0],
      "The agents may stand in later columns than the first two. Set the columns option to the two that hold them",
    ];
  }
}

/** Rows that are not an agent and its neighbours. */
export function* adjacencyDoubts({ lists }: Listed, { header }: LinkBody, { spaced, hint }: Sheet): Doubts {
  if (spaced && widest(lists) > 2 && namesIn(lists, 0).size < lists.length) {
    yield [lists[0], "Several lines start with the same word, so the names may have spaces. Separate them by commas"];
  }
  if (hint === "adjlist") return;
  const twice = lists.find(({ cells }) => new Set(cells.slice(1)).size < cells.length - 1);
  if (twice)
    yield [twice, "This line names an agent twice, so it may not list neighbours. Put a name with spaces in quotes"];
  if (lists.length > 2 && lists.every(({ cells }) => numberIn(cells[1]) === cells.length - 2) && !header) {
    yield [lists[0], "The second field of each line may count the neighbours. If it does, remove it"];
  }
}

/** What speaks against any kind of list. */
export function* listDoubts(listed: Listed, body: LinkBody, sheet: Sheet): Doubts {
  const { lists } = listed;
  const { rows, header } = body;
  if (lists.length === 0) return;
  if (
    !header &&
    !body.chosen &&
    rows.length === 2 &&
    (rows[0].width > 3 || (rows[0].width === 3 && rows.some(({ cells }) => cells[0] === cells[1]))) &&
    rows[0].width === rows[1].width &&
    sheet.formats?.length !== 1
  ) {
    if (
      overlap(rows[0].cells.slice(1), new Set(rows[1].cells)) &&
      overlap(rows[1].cells.slice(1), new Set(rows[0].cells)) &&
      !rows.some(({ cells }) => cells.some((cell) => /\d[.,]\d*[1-9]/.test(cell)))
    ) {
      yield [
        rows[0],
        "This line has more than two words, and so has the other. If each column is a link, transpose them, so that each row is one",
      ];
    }
  }
  yield* nameDoubts(listed, sheet);
  if (!lists.every(({ cells }) => cells.length === 1)) yield* lonerDoubts(lists);
  else if (!header && sheet.header === undefined && lists[0].width > 0)
    yield [lists[0], "No line has two names, so this does not look like a network"];
  if (
    !header &&
    lists.length === 1 &&
    lists[0].cells.length > 1 &&
    lists[0].cells.every((cell) => /^\w+-\w+$|^\(.*\)$/.test(cell)) &&
    !rows[0].dict
  ) {
    yield [lists[0], "Each field of this line may be a link. If it is, give each a line of its own, as in a -- b"];
  }
  if (sheet.header === undefined) yield* marginDoubts(lists, body);
}
