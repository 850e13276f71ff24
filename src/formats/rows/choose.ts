/** Decides whether a sheet is an edge list, an adjacency list or a matrix, and refuses where it could be two. */
import { InputError, reject } from "../../model/errors.ts";
import { plural } from "../display.ts";
import type { NetworkBuilder } from "../read/builder.ts";
import { FORMAT_TITLES, type RowFormat } from "../read/formats.ts";
import { adjacencyFit, readAdjacencyList } from "./adjacency-list.ts";
import { readEdgeList } from "./edge-list.ts";
import { type Body, findBody } from "./header.ts";
import { readMatrix } from "./matrix.ts";
import { matrixFit } from "./matrix-fit.ts";
import { findLayout } from "./matrix-layout.ts";
import type { Sheet } from "./sheet.ts";
import { splitSheet } from "./split.ts";

interface Reading {
  readonly format: RowFormat;
  readonly builder: NetworkBuilder;
}

function readAs(sheet: Sheet, body: Body, format: RowFormat, guessed: boolean): NetworkBuilder {
  if (format === "matrix") return readMatrix(sheet, findLayout(sheet));
  return (format === "edgelist" ? readEdgeList : readAdjacencyList)(sheet, body, guessed);
}

export function readSheet(text: string, format: RowFormat): NetworkBuilder {
  const sheet = splitSheet(text);
  return readAs(sheet, findBody(sheet), format, false);
}

/** The formats worth trying, the likeliest first. */
function candidates(sheet: Sheet, body: Body): readonly RowFormat[] {
  const { formats } = sheet;
  if (formats.length === 1) return formats;
  const matrix = matrixFit(sheet);
  if (matrix === "sure") return ["matrix"];
  const adjacency = formats.includes("adjlist") ? adjacencyFit(body) : "no";
  return [
    ...(adjacency === "sure" ? [] : ["edgelist" as const]),
    ...(adjacency === "no" ? [] : ["adjlist" as const]),
    ...(matrix === "no" ? [] : ["matrix" as const]),
  ];
}

function refuseAmbiguous(readings: readonly Reading[]): never {
  const ways = readings.map(({ format, builder: { agents, links } }) => {
    return `${FORMAT_TITLES[format]} (${plural(agents.length, "agent")}, ${plural(links, "link")})`;
  });
  return reject(
    "",
    `This file can be read as ${ways.join(" or as ")}, and the networks differ. ` +
      `Set the format option to ${readings.map(({ format }) => format).join(" or ")}.`,
  );
}

/** Reads a sheet in the one format that fits it. A hint from the file's name settles a choice between several. */
export function guessSheet(text: string, nameHint: RowFormat | undefined): Reading {
  const sheet = splitSheet(text);
  const body = findBody(sheet);
  const formats = candidates(sheet, body);
  const hints = [sheet.hint, nameHint];
  // Any rows of names make an adjacency list, so one that says it is one needs no other sign.
  const listed = sheet.formats.includes("adjlist") && formats[0] !== "matrix" && !body.header;
  if (listed && hints.includes("adjlist"))
    return { format: "adjlist", builder: readAs(sheet, body, "adjlist", !sheet.hint) };
  const hinted = hints.find((hint) => hint && formats.includes(hint));
  if (hinted) return { format: hinted, builder: readAs(sheet, body, hinted, true) };

  const readings: Reading[] = [];
  const faults: InputError[] = [];
  for (const format of formats) {
    try {
      readings.push({ format, builder: readAs(sheet, body, format, true) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  if (readings.length === 0) throw faults[0];
  if (faults.length > 0 && readings[0].format === "adjlist" && formats[0] === "edgelist") {
    // A doubt about the edge list is no proof of the adjacency list, which would make agents of the extra fields.
    refuseAmbiguous([{ format: "edgelist", builder: readAs(sheet, body, "edgelist", false) }, ...readings]);
  }
  return readings.length > 1 ? refuseAmbiguous(readings) : readings[0];
}
