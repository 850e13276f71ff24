/** Reads rows in the format that was named, or else in the one that fits them. Where two fit, it refuses. */
import { InputError, reject } from "../../model/errors.ts";
import { plural } from "../display.ts";
import type { NetworkBuilder } from "../read/builder.ts";
import { FORMAT_TITLES, type RowFormat } from "../read/formats.ts";
import { warning } from "../read/notes.ts";
import { attempt, rejectLine } from "../read/place.ts";
import type { LinkBody } from "../rows/body.ts";
import { followComments } from "../rows/comments.ts";
import { noteSlips, readAdjacencyList, readEdgeList, readSif } from "../rows/links.ts";
import { readMatrix } from "../rows/matrix.ts";
import { NEEDS_RANGE } from "../rows/positions.ts";
import type { RowOptions, Sheet } from "../rows/sheet.ts";
import { adjacencyFit, type Fit, fitsPositions, matrixFit, sifFit } from "./fit.ts";
import { findLinkBody } from "./header.ts";
import { findLayout } from "./layout.ts";
import { doubtsAbout, SHIFTED } from "./row-doubts.ts";

type LinkFormat = Exclude<RowFormat, "positions">;

interface RowReading {
  readonly format: LinkFormat;
  readonly builder: NetworkBuilder;
}

const LISTS = { edgelist: readEdgeList, arrows: readEdgeList, adjlist: readAdjacencyList, sif: readSif };
const MOST_DOUBTS = 3;

/** `asWritten`, the caller has named the format, and a doubt is only a warning. */
function readAs(
  sheet: Sheet,
  format: LinkFormat,
  options: RowOptions,
  asWritten: boolean,
  known?: LinkBody,
): RowReading {
  if (format === "matrix") {
    const layout = findLayout(sheet, options);
    return { format, builder: followComments(readMatrix(sheet, layout, asWritten), sheet, layout.titles) };
  }
  const body = known ?? findLinkBody(sheet, options, asWritten);
  const listed = LISTS[format](sheet, body, asWritten);
  let count = 0;
  for (const [{ line }, cause] of doubtsAbout(listed, format, body, sheet)) {
    if (!asWritten) rejectLine(line, `${cause}. If the line is right as it is, set the format option to ${format}.`);
    listed.builder.notes.add(warning(`Line ${line} was read as it is written. ${cause}.`));
    if (++count === MOST_DOUBTS) break;
  }
  const { header, ends, titles } = body;
  const heads = header ? [{ ...header, cells: ends.map((end) => header.cells[end] ?? "") }] : [];
  followComments(listed.builder, sheet, [...titles, ...heads]);
  noteSlips(listed);
  return { format, builder: listed.builder };
}

/** The one reading that nothing speaks against. */
function onlyReading(sheet: Sheet, formats: readonly LinkFormat[], options: RowOptions, body: LinkBody): RowReading {
  const outcomes = formats.map((format) => attempt(() => readAs(sheet, format, options, false, body)));
  const readings = outcomes.filter((outcome): outcome is RowReading => !(outcome instanceof InputError));
  if (readings.length === 0) throw outcomes[0];
  // A doubt about the edge list is no proof of another list, which would make agents of the further fields.
  if (formats[0] === "edgelist" && !["edgelist", "matrix"].includes(readings[0].format)) {
    readings.unshift(readAs(sheet, "edgelist", options, true, body));
  }
  if (readings.length === 1) return readings[0];
  const ways = readings.map(
    ({ format, builder: { agents, links } }) =>
      `${FORMAT_TITLES[format]} (${plural(agents.length, "agent")}, ${plural(links, "link")})`,
  );
  const remedy = `Set the format option to ${readings.map(({ format }) => format).join(" or ")}.`;
  const other = outcomes[0] instanceof InputError && outcomes[0].message.includes(SHIFTED) ? ` ${SHIFTED}.` : "";
  return reject("", `This file can be read as ${ways.join(" or as ")}, and the networks differ. ${remedy}${other}`);
}

function refusePositions(sheet: Sheet, options: RowOptions, isMatrix: boolean): void {
  if (!fitsPositions(sheet, options, isMatrix)) return;
  const other = isMatrix ? "a matrix, set the format option to matrix" : "links, set the format option to edgelist";
  reject("", `This looks like a file of positions, and not of links. ${NEEDS_RANGE} If the rows are ${other}.`);
}

/** A hint from the file's name settles a choice between formats, and never overrules the rows. */
function guess(sheet: Sheet, options: RowOptions, hint: RowFormat | undefined): RowReading {
  const allowed = (sheet.formats ?? ["edgelist", "adjlist", "sif", "matrix"]) as readonly LinkFormat[];
  const matrix = allowed.includes("matrix") ? matrixFit(sheet, options) : "no";
  refusePositions(sheet, options, matrix === "sure");
  if (matrix === "sure") return readAs(sheet, "matrix", options, false);
  if (allowed.length === 1) return readAs(sheet, allowed[0], options, false);
  const body = findLinkBody(sheet, options, hint === "sif");
  if (allowed.includes("sif") && sifFit(body, hint === "sif") === "sure")
    return readAs(sheet, "sif", options, false, body);
  // Any rows of names make an adjacency list, so one whose name says so needs no other sign.
  const adjlist = !allowed.includes("adjlist")
    ? "no"
    : hint === "adjlist" && !body.header
      ? "sure"
      : adjacencyFit(body);
  const fits: Partial<Record<LinkFormat, Fit>> = {
    edgelist: adjlist === "sure" ? "no" : "maybe",
    adjlist,
    sif: sifFit(body, false),
    matrix,
  };
  const formats = allowed.filter((format) => fits[format] !== "no");
  const hinted = formats.find((format) => format === sheet.hint) ?? formats.find((format) => format === hint);
  return onlyReading(sheet, hinted ? [hinted] : formats, options, body);
}

export function readRows(sheet: Sheet, options: RowOptions, format?: LinkFormat, hint?: RowFormat): RowReading {
  const { columns } = options;
  if (!columns) return format ? readAs(sheet, format, options, true) : guess(sheet, options, hint);
  if (format && format !== "edgelist" && format !== "adjlist") {
    reject(
      "columns",
      `Columns can be chosen in an edge list or an adjacency list, but not in ${FORMAT_TITLES[format]}.`,
    );
  }
  if (format !== "adjlist" && columns.length > 3) {
    reject(
      "columns",
      "Give the observer's column, the observed agent's, and at most one that says if the link is there.",
    );
  }
  if (!format) refusePositions(sheet, options, false);
  return readAs(sheet, format ?? "edgelist", options, format !== undefined);
}
