/** Rows of positions: a name if there is one, and x and y or a latitude and a longitude. */
import { quote, reject } from "../../model/errors.ts";
import { plural } from "../display.ts";
import { NetworkBuilder } from "../read/builder.ts";
import { type Notes, warning } from "../read/notes.ts";
import { firstFew, rejectLine } from "../read/place.ts";
import { project } from "../read/project.ts";
import { HEIGHT, LATITUDE, LONGITUDE, namedAxes, namedEnds, plain, SUBJECT } from "../read/words.ts";
import { type Body, commentedHeader, findBody, titleNote } from "./header.ts";
import { findLayout, isLevel } from "./matrix-layout.ts";
import {
  columnOf,
  countsUp,
  isNumber,
  isWhole,
  namesIn,
  numberIn,
  type Row,
  type RowOptions,
  rowText,
  type Sheet,
  TOP,
  toRow,
  widest,
} from "./sheet.ts";

export interface PositionsFile extends Notes {
  agents: { name: string; x: number; y: number }[];
}

const POINT = /^(?:POINT ?|array\()?[[(] ?(\S+?)(?:, ?| +)(\S+?) ?[\])]\)?$/;

/** A point in one field, such as "(0.1, 0.9)", is spread over two. */
export function withPointsOpened(sheet: Sheet): Sheet {
  const last = sheet.rows[sheet.rows.length - 1];
  const column = last.cells.findLastIndex((cell) => POINT.test(cell));
  if (column < 0 || (column === 0 && last.cells.length > 1)) return sheet;
  const opened = (cell: string): string[] => POINT.exec(cell)?.slice(1) ?? ["x", "y"];
  const rows = sheet.rows.map((row) =>
    row.cells[column] ? toRow(row.cells.toSpliced(column, 1, ...opened(row.cells[column])), row.line) : row,
  );
  return { ...sheet, rows };
}

/** Coordinates are numbers, so the rows start with the first that has two, and a header stands right above it. */
function startOf({ rows }: Sheet): [at: number, headed: boolean] {
  const top = rows.slice(0, TOP);
  const named = top.findIndex(({ cells }) => namedAxes(cells));
  if (named >= 0) return [named, true];
  const first = top.findIndex(({ cells }) => cells.filter(isNumber).length > 1);
  const { cells } = rows[Math.max(first, 0)];
  // pandas titles the columns of an array 0 and 1.
  const floats = rows.slice(first + 1).every((row) => row.cells.every((cell) => cell.includes(".")));
  if (`${cells}` === ",0,1" || (`${cells}` === "0,1" && floats && rows.length > 1)) return [first, true];
  const above = rows[first - 1];
  if (above?.cells.length !== cells.length) return [Math.max(first, 0), false];
  return [first - 1, !above.cells.some(isNumber)];
}

export function findPositionBody(sheet: Sheet, options: RowOptions): Body {
  const body = findBody(sheet, options, startOf);
  const open = !body.header && options.header !== false;
  return open ? { ...body, header: commentedHeader(sheet, (cells) => Boolean(namedAxes(cells))) } : body;
}

/** Whether rows without a telling header are numbers that could hardly name agents. */
function looksLikePositions(rows: readonly Row[]): boolean {
  const width = widest(rows);
  if (
    rows.length < 2 ||
    width > 4 ||
    !rows.every(({ cells }) => cells.length === width && cells.slice(1).every(isNumber))
  )
    return false;
  const [firsts, seconds] = [0, 1].map((column) => columnOf(rows, column));
  const isMeasure = (cell: string): boolean => !isWhole(cell) || numberIn(cell) < 0;
  const ids = new Set(firsts);
  const names = namesIn(rows, 0, 2);
  const far = (cell: string): boolean => numberIn(cell) > 2 * rows.length + 1;
  if (width > 2 && ids.size === rows.length) {
    if (!firsts.some(isNumber)) return seconds.some(isMeasure) || new Set(seconds).size > 1;
    const strangers = new Set(seconds.filter((cell) => !ids.has(cell) && far(cell)));
    if (
      firsts.every(isWhole) &&
      (seconds.some((cell) => !isWhole(cell)) || (countsUp(firsts) && 2 * strangers.size > rows.length))
    )
      return true;
  }
  if (width < 2 || !firsts.every(isNumber)) return false;
  // Agents come again in other links, and seldom link to themselves. Coordinates do neither, unless they lie on a grid.
  const loops = rows.some(({ cells }) => cells[0] === cells[1]);
  if ([...names].some(isMeasure)) return loops || names.size > 1.5 * rows.length;
  const sparse = rows.length > 2 && [...names].some((name) => numberIn(name) > 3 * names.size);
  return (
    sparse &&
    (names.size > 1.5 * rows.length ||
      ([...names].every((name) => numberIn(name) % 5 === 0) && (loops || names.has("0"))))
  );
}

/** Refuses to take positions for links. */
export function refusePositions(sheet: Sheet, options: RowOptions, isMatrix: boolean): void {
  if (sheet.formats?.[0] === "arrows" || sheet.hint === "adjlist") return;
  const opened = withPointsOpened(sheet);
  const { header, rows } = findPositionBody(opened, options);
  if (rows.length === 0 || sheet.rows.slice(0, TOP).some(({ cells, dict }) => dict || namedEnds(cells))) return;
  const axes = header && namedAxes(header.cells);
  const named = axes && 2 * rows.filter(({ cells }) => axes.every((at) => isNumber(cells[at]))).length > rows.length;
  if (isMatrix) {
    const layout = findLayout(sheet, options.header);
    const numbered = !header && rows.length === 3 && countsUp(columnOf(rows, 0));
    if (
      layout.sure ||
      (layout.square && isLevel(layout)) ||
      !(named || numbered || (!header && !layout.square && looksLikePositions(rows)))
    )
      return;
  } else if (!named && !looksLikePositions(rows)) return;
  const other = isMatrix
    ? "If it is a matrix, set the format option to matrix"
    : `If its rows are links, set the format option to edgelist${header ? " and set the header option to true" : ""}`;
  reject(
    "",
    `This looks like a file of positions, and not of links. Set the range option to the distance within which agents observe each other. ${other}.`,
  );
}

/** The columns of the name, if there is one, and of x and y. */
export function positionColumns({ header, rows, chosen }: Body): { name?: number; axes: readonly number[] } {
  if (chosen && chosen.length > 3) reject("columns", "Give the columns of x and y, or those of the name, x and y.");
  if (chosen?.length === 3) return { name: chosen[0], axes: chosen.slice(1) };
  const all = (header ?? rows[0]).cells.slice(0, 200).map((_, at) => at);
  const isMostly =
    (test: (cell: string) => boolean) =>
    (at: number): boolean =>
      2 * columnOf(rows, at).filter(test).length > rows.length;
  const isDistinct = (at: number): boolean => namesIn(rows, at).size === rows.length;
  const [numeric, texts] = [
    all.filter(isMostly(isNumber)),
    all.filter(isMostly((cell) => cell !== "" && !isNumber(cell))),
  ];
  const firsts = columnOf(rows, 0);
  const numbered = firsts.every((cell, at) => isWhole(cell) && !(numberIn(cell) <= numberIn(firsts[at - 1])));
  const titled = all.filter((at) => SUBJECT.test(plain(header?.cells[at] ?? "-")));
  const measures = numeric.length > 2 && (numbered || titled[0] === 0) ? numeric.filter((at) => at > 0) : numeric;
  const axes = chosen ?? (header && namedAxes(header.cells)) ?? measures;
  if (axes.length !== 2) {
    const found = `It has ${plural(axes.length, "column")} of numbers that could be coordinates`;
    reject(
      "",
      `${found}. Set the columns option to those of x and y, or of the name, x and y, or add a header such as name,x,y.`,
    );
  }
  const free = (at: number): boolean => !axes.includes(at);
  const names = [
    ...titled.filter((at) => texts.includes(at)),
    ...titled,
    ...(header ? texts.filter(isDistinct) : texts),
    ...(numbered ? [0] : []),
  ].filter(free);
  return { name: names.find(isDistinct) ?? names[0], axes };
}

export function readPositionRows(given: Sheet, options: RowOptions): PositionsFile {
  const sheet = withPointsOpened(given);
  const body = findPositionBody(sheet, options);
  const { titles, header, rows } = body;
  if (rows.length === 0) reject("", "The file has a header, but no positions.");
  if (header && !body.chosen && namedEnds(header.cells) && !namedAxes(header.cells)) {
    rejectLine(
      header.line,
      "This header is that of a list of links. The range option is only for a file of positions.",
    );
  }
  const { name, axes: pair } = positionColumns(body);
  const keys = header?.cells.map(plain) ?? [];
  const axes = LATITUDE.test(keys[pair[0]] ?? "") ? pair.toReversed() : pair;
  const inDegrees = LONGITUDE.test(keys[axes[0]] ?? "") && LATITUDE.test(keys[axes[1]] ?? "");
  const titleOf = (at: number): string => `column ${header?.cells[at] ? quote(header.cells[at]) : at + 1}`;
  const builder = new NetworkBuilder();
  const { notes } = builder;
  const width = (header ?? rows[0]).width;
  const points = rows.map(({ cells, line }, at): [number, number] => {
    if (cells.length > width || (sheet.spaced && cells.length < width)) {
      rejectLine(
        line,
        `This line has ${plural(cells.length, "field")}, where ${header ? "the header" : "the first"} has ${width}.`,
      );
    }
    const agent = name === undefined ? String(at + 1) : (cells[name] ?? "");
    if (builder.has(agent)) rejectLine(line, `Two agents are called ${quote(agent)}. Give each one position.`);
    if (/^(total|sum|mean|average)s?:?$/i.test(agent))
      notes.add(warning(`Took ${quote(agent)} on line ${line} for an agent.`));
    builder.agent(agent, line);
    const [x, y] = axes.map((column, second) => {
      const value = numberIn(cells[column]);
      const most = inDegrees ? [360, 90][second] : Number.MAX_VALUE;
      if (Math.abs(value) <= most) return value;
      return rejectLine(
        line,
        `${quote(cells[column] ?? "")} in ${titleOf(column)} is not ${inDegrees ? `a number of degrees from -${most} to ${most}` : "a finite number"}.`,
      );
    });
    return [x, y];
  });

  const spread = (second: number): number =>
    points.reduce((most, point) => Math.max(most, Math.abs(point[second] - points[0][second])), 0);
  const [near, far] = points[0].map(Math.abs).sort((a, b) => a - b);
  if (
    !inDegrees &&
    near <= 90 &&
    far > 2 &&
    far <= 180 &&
    Math.max(spread(0), spread(1)) < 0.5 &&
    rows.some(({ cells }) => /[.,]\d{3}/.test(cells[axes[0]])) &&
    rows.length > 1
  ) {
    const remedy = "If they are, title their columns lat and lon";
    if (!header && !body.chosen)
      reject("", `These numbers may be degrees of latitude and longitude. ${remedy}, and if not, x and y.`);
    notes.add(warning(`The coordinates may be degrees, but were taken as they are. ${remedy}.`));
  }
  const others = Array.from({ length: Math.min(width, 200) }, (_, at) => at).filter(
    (at) => at !== name && !axes.includes(at) && namesIn(rows, at).size > 0,
  );
  const height = others.find((at) => HEIGHT.test(keys[at] ?? "") && namesIn(rows, at).size > 1);
  const placed = inDegrees ? project(points, notes) : points;
  const named = name === undefined ? "Agents are numbered from 1." : `Agents are named by ${titleOf(name)}.`;
  const use = inDegrees ? named : `x is ${titleOf(axes[0])} and y is ${titleOf(axes[1])}. ${named}`;
  notes.add(
    ...sheet.notes,
    titleNote(titles),
    !header &&
      `${rows[0].cells}` === "0,1" &&
      options.header === undefined &&
      warning(`Took line ${rows[0].line} for a position. If it is pandas' header, set the header option to true.`),
    header && `Took line ${header.line}, ${quote(rowText(header))}, as the header.`,
    body.chosen ||
      (header && namedAxes(header.cells)) ||
      !(header || (name !== undefined && isNumber(rows[0].cells[name])))
      ? use
      : warning(use),
    height !== undefined && warning(`Ignored the heights in ${titleOf(height)}: distances are measured in the plane.`),
    others.some((at) => at !== height) && `Ignored ${firstFew(others.filter((at) => at !== height).map(titleOf))}.`,
  );
  return {
    agents: placed.map(([x, y], at) => ({ name: builder.agents[at], x, y })),
    ...notes.after([`Read as positions: ${plural(rows.length, "agent")}.`]),
  };
}
