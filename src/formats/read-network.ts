import { InputError, quote, reject } from "../model/errors.ts";
import type { NamedGraph } from "../model/network.ts";
import { plural } from "./display.ts";
import type { Direction, NetworkBuilder } from "./read/builder.ts";
import { decode } from "./read/decode.ts";
import { formatByContent, formatByName } from "./read/detect.ts";
import { readDot } from "./read/dot.ts";
import { FORMAT_TITLES, isRowFormat, NETWORK_FORMATS, type NetworkFormat } from "./read/formats.ts";
import { readGml } from "./read/gml.ts";
import { readGraph6 } from "./read/graph6.ts";
import { readGraphml } from "./read/graphml.ts";
import { parseJson } from "./read/json.ts";
import { readNodeLink } from "./read/node-link.ts";
import { type Notes, sortNotes } from "./read/notes.ts";
import { isOwnJson, readOwnJson } from "./read/own-json.ts";
import { guessSheet, readSheet } from "./rows/choose.ts";
import type { RowOptions } from "./rows/sheet.ts";

export interface ReadOptions extends Direction, RowOptions {
  /** Left out, the format is found from the content. */
  readonly format?: NetworkFormat;
  /** A hint, used only where the content leaves a choice. */
  readonly filename?: string;
}

export interface NetworkFile extends Notes {
  network: NamedGraph;
  format: NetworkFormat;
}

interface Reading {
  readonly format: NetworkFormat;
  readonly builder: NetworkBuilder;
}

const READERS: Readonly<Record<NetworkFormat, (text: string) => NetworkBuilder>> = {
  edgelist: (text) => readSheet(text, "edgelist"),
  adjlist: (text) => readSheet(text, "adjlist"),
  matrix: (text) => readSheet(text, "matrix"),
  "node-link": (text) => readNodeLink(parseJson(text)),
  dot: readDot,
  graphml: readGraphml,
  gml: readGml,
  graph6: (text) => readGraph6(text, "graph6"),
  digraph6: (text) => readGraph6(text, "digraph6"),
  json: (text) => readOwnJson(parseJson(text).value),
};

const readAs = (text: string, format: NetworkFormat): Reading => ({ format, builder: READERS[format](text) });

function guess(text: string, filename: string): Reading {
  const declared = formatByContent(text);
  if (declared === "json") {
    const file = parseJson(text);
    if (isOwnJson(file.value)) return { format: "json", builder: readOwnJson(file.value) };
    return { format: "node-link", builder: readNodeLink(file) };
  }
  if (declared) return readAs(text, declared);
  const hint = formatByName(filename);
  if (!hint || isRowFormat(hint)) return guessSheet(text, hint);
  try {
    return guessSheet(text, undefined);
  } catch (error) {
    // It is no sheet, so the reader that the name suggests can best say what is wrong.
    if (error instanceof InputError) return readAs(text, hint);
    throw error;
  }
}

/**
 * Reads a network from a file's bytes or text. Throws an `InputError` that names the line of a fault, or both
 * readings of an ambiguous file, and a `TooLargeError` past a limit.
 *
 * @example
 * const { network, notes } = readNetwork(await readFile("team.csv"), { filename: "team.csv" });
 */
export function readNetwork(input: Uint8Array | string, options: ReadOptions = {}): NetworkFile {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    reject("", `Expected a file's text or its bytes as a Uint8Array, but got ${quote(input)}.`);
  }
  if (options.format !== undefined && !NETWORK_FORMATS.includes(options.format)) {
    reject("format", `${quote(options.format)} is not known. Use one of ${NETWORK_FORMATS.join(", ")}.`);
  }
  const { text, notes } = decode(input);
  const { format, builder } = options.format ? readAs(text, options.format) : guess(text, options.filename ?? "");
  const network = builder.toGraph(options);
  const size = `${plural(network.agents.length, "agent")} and ${plural(network.edges.length, "directed link")}`;
  const direction = options.undirected
    ? "Every link was made to run both ways."
    : options.reverse
      ? "Every link was reversed: where the file has a link from u to v, v observes u."
      : "A link from u to v says that u observes v.";
  const remarks = [...notes, ...builder.notes, ...builder.omissions()];
  return { network, format, ...sortNotes([`Read as ${FORMAT_TITLES[format]}: ${size}. ${direction}`, ...remarks]) };
}
