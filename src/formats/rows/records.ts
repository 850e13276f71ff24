/** JSON that is rows in all but its punctuation: lists of records, pandas' frames, and a list for each agent. */
import { quote, reject } from "../../model/errors.ts";
import { isObject, type JsonFile, type JsonObject } from "../read/json.ts";
import { checkCells } from "../read/limits.ts";
import { rejectLine } from "../read/place.ts";
import { namedAxes, namedEnds } from "../read/words.ts";

import { type RowOptions, rowCollector, type Sheet } from "./sheet.ts";

function cellOf(value: unknown): string {
  if (Array.isArray(value))
    return `[${value.map((item) => (typeof item === "string" ? `"${item}"` : cellOf(item))).join(", ")}]`;
  return isObject(value) ? "{…}" : String(value ?? "");
}

/** An agent's name. NetworkX's grids have tuples for names. */
const nameOf = (value: unknown): string => (Array.isArray(value) ? `(${value.map(nameOf).join(", ")})` : cellOf(value));

function sheetOf(
  lists: Iterable<readonly [cells: readonly unknown[], line: number]>,
  rest: Omit<Sheet, "rows" | "notes">,
): Sheet {
  const { rows, add } = rowCollector();
  for (const [cells, line] of lists) add(cells.map(cellOf), line);
  return rows.length > 0 ? { rows, notes: [], ...rest } : reject("", "The file names no agents.");
}

function recordSheet(records: readonly JsonObject[], { lineOf }: JsonFile, keys?: readonly string[]): Sheet {
  const titles = [...new Set(records.flatMap(Object.keys))];
  checkCells(titles.length * records.length);
  const rows = records.map(
    (record, at) =>
      [
        [...(keys ? [keys[at]] : []), ...titles.map((title) => (Object.hasOwn(record, title) ? record[title] : ""))],
        lineOf(record),
      ] as const,
  );
  const indexed = keys && (namedEnds(titles) ? [""] : ["agent"]);
  return sheetOf([[[...(indexed ?? []), ...titles], 1], ...rows], { header: true, formats: ["edgelist", "matrix"] });
}

/** NetworkX's dict of dicts. An inner value is a link's data, its weight, or whether it is there. */
function dictSheet(entries: readonly [string, JsonObject][], { lineOf }: JsonFile, named: boolean): Sheet {
  const outer = new Map(entries);
  const isLink = (value: unknown): boolean => isObject(value) || Boolean(value);
  const isFull = entries.every(
    ([, inner]) => Object.keys(inner).length === outer.size && !Object.values(inner).some(isObject),
  );
  if (
    isFull &&
    !named &&
    entries.some(([from, inner]) =>
      Object.keys(inner).some((to) => isLink(inner[to]) !== isLink(outer.get(to)?.[from])),
    )
  ) {
    reject(
      "",
      "The outer keys may be the rows of a matrix, as in NetworkX, or its columns, as in pandas' to_json. " +
        "Set the format option to adjlist if they are the observers. Set reverse as well if they are the observed.",
    );
  }
  const { rows, add } = rowCollector();
  for (const [from] of entries) add([from, ""], 1);
  for (const [from, inner] of entries) {
    for (const [to, value] of Object.entries(inner)) {
      if (typeof value === "string" || Array.isArray(value))
        rejectLine(
          lineOf(inner),
          `Expected the data or the weight of the link to ${quote(to)}, but found ${quote(value)}.`,
        );
      add(
        isLink(value) ? [from, to] : [to, ""],
        lineOf(inner),
        isObject(value) ? JSON.stringify(value).replaceAll('":', '": ') : undefined,
      );
    }
  }
  return {
    rows: rows.map((row) => ({ ...row, width: row.cells.length === 1 ? 0 : row.width })),
    notes: [],
    header: false,
    formats: ["edgelist"],
  };
}

/** The rows in some JSON. `named`, the caller has said which format they are in. */
export function jsonSheet(file: JsonFile, { columns }: RowOptions, named: boolean): Sheet {
  const { value, lineOf } = file;
  if (Array.isArray(value) && value.length > 0 && value.every(isObject)) return recordSheet(value, file);
  if (Array.isArray(value) && value.length > 0 && value.every(Array.isArray))
    return sheetOf(
      value.map((row) => [row, 1]),
      { formats: ["edgelist", "matrix"] },
    );
  const entries = isObject(value) ? Object.entries(value) : [];
  const [keys, values] = [entries.map(([key]) => key), entries.map(([, inner]) => inner)];
  if (isObject(value) && Array.isArray(value.data) && value.data.length > 0) {
    const { data, index, columns: titles } = value;
    if (data.every(isObject)) return recordSheet(data, file);
    if (Array.isArray(titles) && data.every(Array.isArray)) {
      const labels = Array.isArray(index) ? ["", ...index] : undefined;
      return sheetOf(
        [titles, ...data].map((row, at) => [labels ? [labels[at], ...row] : row, 1]),
        { header: true },
      );
    }
  }
  if (values.length > 0 && (values.every(Array.isArray) || values.every(isObject))) {
    const lists = values.map((inner) => Object.values(inner as object));
    const inners = new Set(
      values.flatMap((inner) => (Array.isArray(inner) ? inner.map(nameOf) : Object.keys(inner as object))),
    );
    const apart = !keys.some((key) => inners.has(key));
    const even = keys.length > 1 && lists[0].length > 0 && lists.every(({ length }) => length === lists[0].length);
    const titled =
      (namedEnds(keys) ?? namedAxes(keys)) !== undefined || columns?.every((column) => keys.includes(String(column)));
    if (even && titled && (apart || columns)) {
      return sheetOf(
        [keys, ...lists[0].map((_, at) => lists.map((list) => list[at]))].map((row) => [row, 1]),
        { header: true, formats: ["edgelist"] },
      );
    }
    const isFrame =
      isObject(values[0]) &&
      inners.size === lists[0].length &&
      inners.size !== keys.length &&
      !lists.flat().some(isObject);
    const mayBeColumns = even && (isFrame || (apart && lists.flat().some((item) => typeof item === "string")));
    if (mayBeColumns && !named && !(isObject(values[0]) && (namedEnds([...inners]) || namedAxes([...inners])))) {
      reject(
        "",
        "The keys may be agents or the titles of columns. Set the format option to adjlist for " +
          "agents, or set the columns option to the titles of the observers and of the observed.",
      );
    }
    if (values.every(Array.isArray)) {
      const wide = values
        .flat()
        .find((item) => isObject(item) || (Array.isArray(item) && !keys.includes(nameOf(item))));
      if (wide === undefined)
        return sheetOf(
          entries.map(([key], at) => [[key, ...lists[at].map(nameOf)], lineOf(value)]),
          { header: false, formats: ["adjlist"] },
        );
    } else if (apart && inners.size > 0 && (namedEnds(["agent", ...inners]) || namedAxes([...inners]) || columns)) {
      return recordSheet(values as JsonObject[], file, keys);
    } else if (!apart || inners.size === 0 || named || lists.flat().every(isObject)) {
      return dictSheet(entries as [string, JsonObject][], file, named);
    }
  }
  return reject(
    "",
    'This JSON is not a network. It needs "nodes" and "links", a list of links, a list for each agent, or a "type".',
  );
}
