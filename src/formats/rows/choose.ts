/** Reads rows in the format that was named, or else in the one that fits them. Where two fit, it refuses. */
import { InputError, reject } from "../../model/errors.ts";
import { plural } from "../display.ts";
import type { NetworkBuilder } from "../read/builder.ts";
import { FORMAT_TITLES, type RowFormat } from "../read/formats.ts";
import type { Line } from "../read/lines.ts";
import { warning } from "../read/notes.ts";
import { rejectLine } from "../read/place.ts";
import { PRESENCE, plain, RELATION, SUBJECT, truthOf, WEIGHT } from "../read/words.ts";
import { followComments } from "./comments.ts";
import { adjacencyDoubts, type Doubt, edgeDoubts, listDoubts } from "./doubts.ts";
import { findLinkBody, type LinkBody } from "./header.ts";
import { noteLoners, readAdjacencyList, readEdgeList, readSif } from "./links.ts";
import { readMatrix } from "./matrix.ts";
import { findLayout, matrixFit } from "./matrix-layout.ts";
import { refusePositions } from "./positions.ts";
import {
  isNumber,
  isWeight,
  isWhole,
  namesIn,
  overlap,
  type Row,
  type RowOptions,
  rowText,
  type Sheet,
  widest,
} from "./sheet.ts";

export type LinkFormat = Exclude<RowFormat, "positions">;

export interface RowReading {
  readonly format: LinkFormat;
  readonly builder: NetworkBuilder;
}

/** How well rows fit an adjacency list: "sure" rules out an edge list with further columns, and "maybe" does not. */
function adjacencyFit({ rows, header, ends, named }: LinkBody): "sure" | "maybe" | "no" {
  if (widest(rows) <= ends[1] + 1 || ends[0] > ends[1]) return "no";
  const heads = namesIn(rows, ends[0]);
  const firsts = new Set([...heads, ...namesIn(rows, ends[1])]);
  // Fields past the second are neighbours if they name agents, and attributes if they do not.
  const extras = [...namesIn(rows, ends[1] + 1, Infinity)];
  const strangers = extras.filter((name) => !firsts.has(name));
  const numbered = [...heads].every(isNumber);
  if (header) {
    const titles = header.cells.slice(ends[1]).map(plain);
    const stems = new Set(titles.map((title) => title.replace(/\d+$/, "")));
    if (titles.length === 1)
      return heads.size === rows.length && /^(neighbou?rs|observes|sees|watches)$/.test(titles[0]) ? "sure" : "no";
    const isSeries = stems.size === 1 && !stems.has(plain(header.cells[ends[0]]).replace(/\d+$/, ""));
    if (isSeries && (named || ends[0] === 0)) return "sure";
    const mayList =
      (!named || SUBJECT.test(plain(header.cells[ends[0]]))) &&
      !titles.some((title) => WEIGHT.test(title) || PRESENCE.test(title));
    return mayList &&
      heads.size === rows.length &&
      (numbered ? strangers.length === 0 : strangers.length < extras.length)
      ? "maybe"
      : "no";
  }
  const isAttribute = (name: string): boolean =>
    numbered ? !isWhole(name) || name.startsWith("-") : isWeight(name) || /^(true|false)$/i.test(name);
  if (heads.size < rows.length || strangers.some(isAttribute)) return "no";
  const links = rows.filter(({ cells }) => cells.length > 1);
  if (links.some(({ cells }) => cells.length !== links[0].cells.length)) {
    const terse = widest(rows) > 3 && ![...heads, ...extras].some((name) => /\p{L}{3}/u.test(name));
    return strangers.length === 0 || terse ? "sure" : "maybe";
  }
  // With rows of one length, the sign is that an agent who is only observed has a row too, as in what NetworkX writes.
  const closed = links.every(({ cells }) => cells.every((name) => heads.has(name)));
  const leaves = overlap(
    namesIn(
      rows.filter(({ cells }) => cells.length === 1),
      0,
    ),
    namesIn(links, 1, Infinity),
  );
  if (links.length > 2 && extras.length === 1 && numbered && !leaves) return "no";
  if (numbered ? closed && leaves : strangers.length === 0) return "sure";
  return closed || links.every(({ cells }) => new Set(cells).size === cells.length) ? "maybe" : "no";
}

/** Whether the second field of each row is a relation between the first and the rest. */
function sifFit({ rows, header }: LinkBody, hinted: boolean): "sure" | "maybe" | "no" {
  const links = rows.filter(({ cells }) => cells.length > 1);
  if (header || links.length === 0 || links.some(({ cells }) => cells.length < 3)) return "no";
  const [heads, words, tails] = [namesIn(rows, 0), namesIn(links, 1), namesIn(links, 2, Infinity)];
  if (hinted) return "sure";
  if (
    overlap(words, heads) ||
    overlap(words, tails) ||
    [...words].some((word) => isWeight(word) || truthOf(word) !== undefined)
  )
    return "no";
  if (
    [...words].every((word) => RELATION.test(word)) &&
    (overlap(tails, heads) || ![...tails].every(isWeight) || [...heads].every(isNumber))
  )
    return "sure";
  return overlap(tails, heads) && words.size < links.length ? "maybe" : "no";
}

/** `asWritten`, the caller has said what the rows are, and a doubt is only a warning. */
function readAs(
  sheet: Sheet,
  format: LinkFormat,
  options: RowOptions,
  asWritten: boolean,
  given?: LinkBody,
): RowReading {
  const commentsOf = (titles: readonly Row[]): Line[] => [
    ...(sheet.comments ?? []),
    ...titles.map((row) => ({ line: row.line, text: rowText(row) })),
  ];
  if (format === "matrix") {
    const layout = findLayout(sheet, options.header ?? sheet.header);
    const builder = readMatrix(sheet, layout, asWritten);
    followComments(builder, commentsOf(layout.titles));
    return { format, builder };
  }
  const body = given ?? findLinkBody(sheet, options, asWritten);
  const listed =
    format === "sif"
      ? readSif(sheet, body)
      : format === "adjlist"
        ? readAdjacencyList(sheet, body, asWritten)
        : readEdgeList(sheet, body);
  const { builder } = listed;
  function* doubts(): Generator<Doubt> {
    yield* listDoubts(listed, body, sheet);
    if (format === "edgelist") yield* edgeDoubts(body, sheet);
    if (format === "adjlist") yield* adjacencyDoubts(listed, body, sheet);
  }
  let count = 0;
  for (const [{ line }, cause] of doubts()) {
    if (!asWritten) rejectLine(line, `${cause}. If the line is right as it is, set the format option to ${format}.`);
    builder.notes.add(warning(`Line ${line} was read as it is written. ${cause}.`));
    if (++count === 3) break;
  }
  followComments(builder, commentsOf(body.titles));
  noteLoners(listed);
  return { format, builder };
}

function refuseAmbiguous(readings: readonly RowReading[]): never {
  const ways = readings.map(
    ({ format, builder: { agents, links } }) =>
      `${FORMAT_TITLES[format]} (${plural(agents.length, "agent")}, ${plural(links, "link")})`,
  );
  return reject(
    "",
    `This file can be read as ${ways.join(" or as ")}, and the networks differ. ` +
      `Set the format option to ${readings.map(({ format }) => format).join(" or ")}.`,
  );
}

/** The result of a reading, or its fault. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A hint from the file's name settles a choice between formats, and never overrules the rows. */
function guess(sheet: Sheet, options: RowOptions, nameHint: RowFormat | undefined): RowReading {
  const allowed = (sheet.formats ?? ["edgelist", "adjlist", "sif", "matrix"]) as readonly LinkFormat[];
  const matrix = allowed.includes("matrix") ? matrixFit(sheet, options.header ?? sheet.header) : "no";
  refusePositions(sheet, options, matrix === "sure");
  if (matrix === "sure" || allowed.length === 1)
    return readAs(sheet, matrix === "sure" ? "matrix" : allowed[0], options, false);
  const body = findLinkBody(sheet, options, nameHint === "sif");
  const [adjacency, sif] = [
    allowed.includes("adjlist") ? adjacencyFit(body) : "no",
    allowed.includes("sif") ? sifFit(body, nameHint === "sif") : "no",
  ];
  const fits = { edgelist: adjacency === "sure" ? "no" : "maybe", adjlist: adjacency, sif, matrix };
  const formats =
    sif === "sure" ? ["sif" as const] : allowed.filter((format) => fits[format as keyof typeof fits] !== "no");
  // Any rows of names make an adjacency list, so one whose name says so needs no other sign.
  const listed = nameHint === "adjlist" && allowed.includes("adjlist") && !body.header ? "adjlist" : undefined;
  const hinted =
    listed ?? formats.find((format) => format === sheet.hint) ?? formats.find((format) => format === nameHint);
  if (hinted) return readAs(sheet, hinted, options, false, body);

  const outcomes = formats.map((format) => attempt(() => readAs(sheet, format, options, false, body)));
  const readings = outcomes.filter((outcome): outcome is RowReading => !(outcome instanceof InputError));
  if (readings.length === 0) throw outcomes[0];
  if (formats[0] === "edgelist" && readings[0].format !== "edgelist" && readings[0].format !== "matrix") {
    // A doubt about the edge list is no proof of another list, which would make agents of the further fields.
    readings.unshift(readAs(sheet, "edgelist", options, true, body));
  }
  return readings.length > 1 ? refuseAmbiguous(readings) : readings[0];
}

export function readRows(sheet: Sheet, options: RowOptions, format?: LinkFormat, nameHint?: RowFormat): RowReading {
  const { columns } = options;
  if (!columns) return format ? readAs(sheet, format, options, true) : guess(sheet, options, nameHint);
  if (format && format !== "edgelist" && format !== "adjlist") {
    reject(
      "columns",
      `Columns can be chosen in an edge list or an adjacency list, but not in ${FORMAT_TITLES[format]}.`,
    );
  }
  if (format !== "adjlist" && columns.length > 3) {
    reject(
      "columns",
      "Give the observer's column, the observed agent's and, at most, one that says whether the link is there.",
    );
  }
  return readAs(sheet, format ?? "edgelist", options, format !== undefined);
}
