/** From the command's arguments to a request. The library checks its fields. */
import { existsSync } from "node:fs";
import { decode } from "../formats/read/decode.ts";
import { formatByContent } from "../formats/read/detect.ts";
import { isObject, type JsonObject, parseJson } from "../formats/read/json.ts";
import { isOwnJson, networkIn } from "../formats/read/own-json.ts";
import { readNetwork } from "../formats/read-network.ts";
import { InputError, reject } from "../model/errors.ts";
import { parse } from "../model/parse.ts";
import type { NetworkSpec } from "../model/request.ts";
import { type Result, resultSchema } from "../model/result.ts";
import { namesFamily, parseFamily, parseUtility, parseWelfare } from "../model/shorthand.ts";
import { checkOutput, inFile, readBytes, readJson } from "./files.ts";
import type { ProblemFlags } from "./options.ts";
import { turnLinks } from "./turn-links.ts";

export interface Given {
  /** The fields of a request, from the file and from the options. */
  readonly request: JsonObject;
  /** The result that the file holds. Its problem is `request` itself, unless an option changed that. */
  readonly saved?: Result;
  /** How the file was read. */
  readonly notes: readonly string[];
}

/** Reads a network file. The readers' advice about "the format option" is given the flag's own name. */
function readFile(input: Uint8Array, path: string, flags: ProblemFlags, formatFlag: string): Given {
  try {
    const { network, notes } = readNetwork(input, { ...flags, filename: path });
    return { request: { network }, notes: notes.map((note) => note.replace("Set undirected", "Add --undirected")) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reword = (message: string): string => message.replace("the format option", formatFlag);
    throw new InputError(error.errors.map((fault) => ({ ...fault, message: reword(fault.message) })));
  }
}

/** What a file of our own JSON holds. Its network stays as written, so that a family is not spelt out. */
function ownJson(bytes: Uint8Array, { format }: ProblemFlags): Given | undefined {
  const { text } = decode(bytes);
  const value = (format ?? formatByContent(text)) === "json" ? parseJson(text).value : undefined;
  if (!isObject(value) || !isOwnJson(value)) return undefined;
  if (!("problem" in value)) {
    return { request: { ...("network" in value && value), network: networkIn(value) }, notes: [] };
  }
  const result = parse(resultSchema, value);
  return { request: result.problem, saved: result, notes: [] };
}

async function readInput(argument: string, flags: ProblemFlags, formatFlag: string): Promise<Given> {
  const turned = (given: Given): Given => {
    if (!flags.undirected && !flags.reverse) return given;
    const network = turnLinks(given.request.network as NetworkSpec, Boolean(flags.undirected));
    const note = flags.undirected ? "Every link was made to run both ways." : "Every link was reversed.";
    return { ...given, request: { ...given.request, network }, notes: [note] };
  };
  if (!existsSync(argument) && namesFamily(argument)) {
    return turned({ request: { network: parseFamily(argument) }, notes: [] });
  }
  if (!existsSync(argument) && /^[a-z]{2,}:[\d:]*$/i.test(argument)) parseFamily(argument);
  const bytes = await readBytes(argument);
  return inFile(argument, () => {
    const own = ownJson(bytes, flags);
    return own ? turned(own) : readFile(bytes, argument, flags, formatFlag);
  });
}

const customTables = ({ classes }: JsonObject): JsonObject => ({ type: "custom", classes });

/** A rule's name, `table:…`, or a JSON file with a utility or with a result, whose tables are taken. */
async function readUtility(argument: string): Promise<unknown> {
  if (argument !== "-" && !existsSync(argument) && !/\.json$/i.test(argument)) return parseUtility(argument);
  const value = await readJson(argument);
  if (!isObject(value) || "type" in value) return value;
  return "classes" in value ? customTables(value) : (value.utility ?? value);
}

export async function readProblem(
  argument: string,
  flags: ProblemFlags,
  formatFlag: string = "--format",
): Promise<Given> {
  checkOutput(flags.output, [argument, flags.utility]);
  const welfare = flags.welfare === undefined ? undefined : parseWelfare(flags.welfare);
  const utility = flags.utility === undefined ? undefined : await readUtility(flags.utility);
  const given = await readInput(argument, flags, formatFlag);
  return { ...given, request: withValues(given.request, { welfare, utility }) };
}

/** A request with the values that options gave. If they gave none, it is the same object. */
export function withValues(request: JsonObject, values: JsonObject): JsonObject {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? { ...request, ...Object.fromEntries(entries) } : request;
}

/** The request with its tables. Those of a saved design stand in for a missing --utility. */
export function withTables({ request, saved }: Given): JsonObject {
  return saved && !("utility" in request) ? { ...request, utility: customTables(saved) } : request;
}

/** Refuses a request that lacks a field, naming the option that gives it. */
export function need(request: JsonObject, field: string, example: string): void {
  if (request[field] === undefined) reject("", `Give the ${field}, such as --${field} ${example}.`);
}
