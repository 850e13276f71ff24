/** One sheet of an .xlsx workbook as CSV text, in which line n is row n. It is then read like a saved CSV file. */
import { Unzip, UnzipInflate } from "fflate";
import { quote, reject, TooLargeError } from "../../model/errors.ts";
import { checkCells, checkUnpacked } from "./limits.ts";
import { type Note, warning } from "./notes.ts";
import { firstFew, rejectLine } from "./place.ts";
import { unescaped } from "./xml.ts";

const DAMAGED = "This workbook or zip archive is damaged. Save the sheet as CSV.";
/** Deflate packs a thousandfold at most, so no more than about 4 MB is unpacked past the limit. */
const CHUNK = 4096;

/** The text of the wanted members of a zip archive. The sizes that the archive claims are not trusted. */
function unpack(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, string> {
  const members = new Map<string, string>();
  let [size, open] = [0, 0];
  const archive = new Unzip((member) => {
    if (!isWanted(member.name)) return;
    const decoder = new TextDecoder();
    let text = "";
    open++;
    member.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      checkUnpacked(size);
      text += decoder.decode(chunk, { stream: !final });
      if (!final) return;
      members.set(member.name, text);
      open--;
    };
    member.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK)
      archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  } catch (error) {
    if (error instanceof TooLargeError) throw error;
    reject("", DAMAGED);
  }
  return open > 0 ? reject("", DAMAGED) : members;
}

interface Tag {
  /** Without its prefix. That of an end tag starts with "/". */
  readonly name: string;
  /** The text up to the next tag. */
  readonly text: string;
  attribute(name: string): string | undefined;
}

/** A part's tags, one at a time: a tree of a large sheet would not fit in a Worker's memory. */
function* tagsIn(xml: string = ""): Generator<Tag> {
  for (const [, slash, name, rest, text] of xml.matchAll(
    /<(\/?)(?:\w{1,20}:)?(\w{1,40})\b((?:[^<>"]|"[^<"]*"){0,2000})>([^<]*)/g,
  )) {
    const attribute = (key: string): string | undefined => {
      const value = [...rest.matchAll(/\s(?:\w+:)?(\w+)=(?:"([^"]*)"|'([^']*)')/g)].find((match) => match[1] === key);
      return value && unescaped(value[2] ?? value[3]);
    };
    yield { name: slash + name, text: rest.endsWith("/") ? "" : unescaped(text), attribute };
  }
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let phonetic = false;
  for (const { name, text } of tagsIn(xml)) {
    if (name === "si") checkCells(strings.push(""));
    else if (name.endsWith("rPh")) phonetic = name === "rPh";
    else if (name === "t" && !phonetic) strings[strings.length - 1] += text;
  }
  return strings;
}

function cellsOf(xml: string, strings: readonly string[], notes: Set<string>): string[][] {
  const rows: string[][] = [];
  let [row, column, type, width, length] = [0, 0, "", 1, 0];
  let formula = false;
  for (const { name, text, attribute } of tagsIn(xml)) {
    if (name === "row" || name === "col") {
      if (/^(1|true)$/.test(attribute("hidden") ?? "")) notes.add("Hidden rows and columns were read like the others.");
      if (name === "row") [row, column] = [Number(attribute("r") ?? row + 1), 0];
    } else if (name === "c") {
      const letters = /^[A-Z]{1,3}/.exec(attribute("r") ?? "")?.[0];
      column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) : column + 1;
      type = attribute("t") ?? "n";
    } else if (name === "f") formula = true;
    else if (name === "/c" && formula) {
      rejectLine(
        row,
        "A formula in this row has no saved value. Open the workbook in a spreadsheet, and save it again.",
      );
    } else if ((name === "v" || name === "t") && (text !== "" || type === "str")) {
      formula = false;
      const value = type === "s" ? strings[Number(text)] : type === "b" ? String(text === "1") : text;
      if (value === undefined || !Number.isInteger(row) || row < 1 || column < 1) reject("", DAMAGED);
      if (value.trim() === "") continue;
      width = Math.max(width, column);
      checkCells(Math.max(row, rows.length) * width);
      length += value.length;
      checkUnpacked(length);
      rows[row - 1] ??= [];
      rows[row - 1][column - 1] = (rows[row - 1][column - 1] ?? "") + value;
    }
  }
  return Array.from(rows, (cells = []) => Array.from({ length: width }, (_, at) => cells[at] ?? ""));
}

function sheetsOf(parts: ReadonlyMap<string, string>): { name: string; path: string }[] {
  const relations = [...tagsIn(parts.get("xl/_rels/workbook.xml.rels")?.slice(0, 1e6))];
  const paths = new Map(relations.map(({ attribute }) => [attribute("Id"), attribute("Target") ?? ""]));
  return [...tagsIn(parts.get("xl/workbook.xml")?.slice(0, 1e6))].flatMap(({ name, attribute }) => {
    const path = name === "sheet" && paths.get(attribute("id"))?.replace(/^(\/?xl\/)?/, "xl/");
    return path && parts.has(path) ? [{ name: attribute("name") ?? "", path }] : [];
  });
}

/** Without `wanted`, it takes a sheet whose name fits `likely`, and else the first with more than a column of notes. */
export function workbookText(
  bytes: Uint8Array,
  wanted: string | number | undefined,
  likely: RegExp,
): { text: string; notes: Note[]; separator?: string; sheets: string[] } {
  const parts = unpack(bytes, (name) =>
    /^(mimetype|xl\/(workbook|sharedStrings|_rels\/workbook\.xml|worksheets\/[^/]+)\.(xml|rels))$/.test(name),
  );
  const sheets = sheetsOf(parts);
  if (sheets.length === 0) {
    const kind = parts.has("mimetype")
      ? "an OpenDocument file. Save the sheet as CSV or .xlsx"
      : "a zip archive, but no .xlsx workbook. Save the sheet as CSV, or unpack the archive";
    reject("", `This file is ${kind}.`);
  }
  const filled = sheets.filter(({ path }) => /<(\w+:)?(v|t)[ >]/.test(parts.get(path) as string));
  const isWide = ({ path }: { path: string }): boolean => / r="[B-Z]\d/.test(parts.get(path) as string);
  const sheet =
    wanted === undefined
      ? (filled.find(({ name }) => likely.test(name)) ?? filled.find(isWide) ?? filled[0] ?? sheets[0])
      : (sheets.find(({ name }) => name.toLowerCase() === String(wanted).toLowerCase()) ?? sheets[Number(wanted) - 1]);
  const namesOf = (list: typeof sheets): string => firstFew(list.map(({ name }) => quote(name)));
  if (!sheet) reject("sheet", `The workbook has no sheet ${quote(wanted)}. It has ${namesOf(sheets)}.`);
  const cautions = new Set<string>();
  const others = wanted === undefined ? filled.filter((other) => other !== sheet) : [];
  if (others.length > 0)
    cautions.add(`The workbook also has ${namesOf(others)}. Set the sheet option to read another.`);
  const rows = cellsOf(parts.get(sheet.path) as string, sharedStrings(parts.get("xl/sharedStrings.xml")), cautions);
  // One column holds pasted lines, which have separators of their own.
  const pasted = rows[0]?.length === 1;
  const field = (cell: string): string =>
    pasted || /^[^\s,;"]*$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`;
  return {
    text: rows.map((cells) => cells.map((cell) => field(cell.replace(/\s+/g, " "))).join()).join("\n"),
    notes: [`Read the sheet ${quote(sheet.name)} of the workbook.`, ...[...cautions].map(warning)],
    separator: pasted ? undefined : ",",
    sheets: sheets.map(({ name }) => name),
  };
}
