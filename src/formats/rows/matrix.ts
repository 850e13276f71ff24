/** An adjacency matrix: row i marks the agents that agent i observes. */
import { quote } from "../../model/errors.ts";
import { range } from "../../model/network.ts";
import { plural } from "../display.ts";
import { NetworkBuilder } from "../read/builder.ts";
import { onLines, rejectLine } from "../read/place.ts";
import { entryIn, type Layout } from "./matrix-layout.ts";
import { countsUp, type Row, rowText, type Sheet } from "./sheet.ts";

const entries = (count: number): string => plural(count, "entry", "entries");

function checkSquare({ header, rows, indent }: Layout): void {
  const fits = ({ cells, width }: Row, size: number): boolean =>
    cells.length - indent <= size && width - indent >= size;
  const columns =
    header?.cells.length ?? (rows.some((row) => fits(row, rows.length)) ? rows.length : rows[0].cells.length - indent);
  const odd = rows.find((row) => !fits(row, columns));
  if (odd) {
    const expected = header ? `the header names ${plural(columns, "agent")}` : `others have ${columns}`;
    rejectLine(odd.line, `This row of the matrix has ${entries(odd.cells.length - indent)}, but ${expected}.`);
  }
  if (rows.length !== columns) {
    rejectLine(
      rows[Math.min(columns, rows.length - 1)].line,
      `The matrix has ${plural(rows.length, "row")} and ${plural(columns, "column")}. It needs one of each for every agent.`,
    );
  }
}

function builderOfLabels({ header, rows, indent }: Layout): NetworkBuilder {
  if (!header && indent === 0) return NetworkBuilder.numbered(rows.length);
  const builder = new NetworkBuilder();
  const labels = indent ? rows.map(({ cells, line }) => ({ name: cells[0], line })) : [];
  // pandas numbers the rows of a frame that has only its columns named.
  const byHeader =
    header &&
    (!indent ||
      (countsUp(labels.map(({ name }) => name)) &&
        !isStock(header.cells) &&
        !header.cells.some((name) => /^\d+$/.test(name))));
  for (const { name, line } of byHeader ? header.cells.map((name) => ({ name, line: header.line })) : labels) {
    if (builder.has(name)) rejectLine(line, `The label ${quote(name)} is used twice.`);
    builder.agent(name, line);
  }
  return builder;
}

/** Whether labels are those that R, MATLAB or pandas make up: V1, V2, … or 0, 1, … */
const isStock = (labels: readonly string[]): boolean =>
  countsUp(labels.map((label) => label.replace(/^(V|X|Var)/, "")));

/** For each column, its agent. Labelled columns may come in another order than the rows. */
function columnAgents({ header, rows }: Layout, builder: NetworkBuilder): number[] {
  if (!header) return range(rows.length);
  const anyCase = new Map(builder.agents.map((name) => [name.toLowerCase(), name]));
  const labels = header.cells.map((label) =>
    builder.has(label) ? label : (anyCase.get(label.toLowerCase()) ?? label),
  );
  const stranger = labels.find((label) => !builder.has(label));
  if (stranger === undefined) {
    if (new Set(labels).size < rows.length) rejectLine(header.line, "Two columns have the same label.");
    return labels.map((label) => builder.agent(label, header.line));
  }
  if (isStock(labels) && !labels.some((label) => builder.has(label))) return range(rows.length);
  return rejectLine(header.line, `The column ${quote(stranger)} has no row. Rows and columns need the same labels.`);
}

export function readMatrix(sheet: Sheet, layout: Layout): NetworkBuilder {
  checkSquare(layout);
  const { titles, header, rows, indent } = layout;
  const builder = builderOfLabels(layout);
  const columns = columnAgents(layout, builder);
  const found = { ones: false, markLine: 0, weights: false, zeros: false, blankLine: 0 };
  rows.forEach(({ cells, line }, from) => {
    columns.forEach((to, column) => {
      const cell = cells[column + indent] ?? "";
      const value = entryIn(cell);
      if (!(value >= 0 && value < Number.POSITIVE_INFINITY)) {
        const cause = value < 0 ? "is negative, as in a Laplacian" : "is not a number";
        rejectLine(line, `Entry ${column + 1}, ${quote(cell)}, ${cause}. Write 1 for a link and 0 for none.`);
      }
      if (from === to) return;
      if (value > 0) builder.link(from, to);
      if (cell === "1") found.ones = true;
      else if (cell === "x" || cell === "X") found.markLine ||= line;
      if (cell === "") found.blankLine ||= line;
      else if (value === 0) found.zeros = true;
      else found.weights ||= value !== 1;
    });
  });
  if (found.markLine && found.ones) rejectLine(found.markLine, 'An entry is "x", though others are 1. Write 1 or 0.');
  if (found.blankLine && found.zeros) {
    rejectLine(found.blankLine, "An entry is empty, though others are 0. Fill it in: 1 for a link, and 0 for none.");
  }
  const named = header || indent ? "Agents are named by the labels." : "Agents are numbered from 1.";
  const lines = titles.map(({ line }) => line);
  builder.notes.push(
    `Row i marks the agents that agent i observes, and the diagonal is ignored. ${named}`,
    ...sheet.notes,
    ...(titles.length > 0 ? [`Skipped the title ${quote(rowText(titles[0]))} ${onLines(lines)}.`] : []),
    ...(found.weights ? ["Ignored the weights: every entry other than 0 is a link."] : []),
    ...(found.blankLine ? ["Took empty cells for 0."] : []),
  );
  return builder;
}
