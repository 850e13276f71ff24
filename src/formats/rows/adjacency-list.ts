/** A row for each agent: its name, and then those it observes. */
import type { NetworkBuilder } from "../read/builder.ts";
import { checkNames } from "./doubts.ts";
import type { Body } from "./header.ts";
import { plain } from "./header-words.ts";
import { builderOfLists } from "./names.ts";
import { isNumber, isWhole, type Sheet, widest } from "./sheet.ts";

/** How well a sheet fits: "sure" rules out an edge list with extra columns, and "maybe" does not. */
export function adjacencyFit({ rows, header, ends }: Body): "sure" | "maybe" | "no" {
  if (widest(rows) <= 2) return "no";
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  if (heads.size < rows.length) return "no";
  if (header) {
    const stems = new Set(header.cells.slice(1).map((cell) => plain(cell).replace(/\d+$/, "")));
    const lists = header.cells.length > 2 || /^(neighbou?rs|observes|sees|watches)$/.test([...stems][0]);
    return ends[0] === 0 && stems.size === 1 && lists ? "sure" : "no";
  }
  // Fields past the second are neighbours if they name agents, and attributes if they do not.
  const firsts = new Set([...heads, ...rows.map(({ cells }) => cells[1])]);
  const extras = [...new Set(rows.flatMap(({ cells }) => cells.slice(2)))].filter(Boolean);
  const strangers = extras.filter((name) => !firsts.has(name));
  const numbered = [...heads].every(isNumber);
  if (strangers.some((name) => (numbered ? !isWhole(name) || name.startsWith("-") : isNumber(name)))) return "no";
  const links = rows.filter(({ cells }) => cells.length > 1);
  if (links.some(({ cells }) => cells.length !== links[0].cells.length)) {
    const terse = widest(rows) > 3 && ![...heads, ...extras].some((name) => /\p{L}{3}/u.test(name));
    return strangers.length === 0 || terse ? "sure" : "maybe";
  }
  // With rows of one length, the sign is that every agent has a row, as in what NetworkX writes.
  const closed = links.every(({ cells }) => cells.every((name) => heads.has(name)));
  if (links.length > 2 && extras.length === 1 && numbered) return "no";
  if (closed && (!numbered || links.length < rows.length)) return "sure";
  if (!numbered && strangers.length === 0) return "sure";
  return closed || links.every(({ cells }) => new Set(cells).size === cells.length) ? "maybe" : "no";
}

export function readAdjacencyList(sheet: Sheet, body: Body, guessed: boolean): NetworkBuilder {
  const lists = body.rows.map((row) =>
    row.cells.includes("", 1) ? { ...row, cells: row.cells.filter((cell, at) => at === 0 || cell !== "") } : row,
  );
  const builder = builderOfLists(lists, [...sheet.notes, ...body.notes]);
  if (guessed && lists.length > 0) checkNames(lists, builder, sheet.spaced);
  return builder;
}
