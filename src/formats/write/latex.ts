/**
 * A result's tables as LaTeX that needs no package. TeX cannot break a table, so this file does: across, to fit
 * one column of a two-column paper, and down, into as many floats as it takes.
 */

import { range } from "../../model/network.ts";
import { senseOf } from "../../model/objective.ts";
import { type AnyResult, classTables } from "../any-result.ts";
import { classNames, countAgents, describeFunctions, describeNetwork, describeReach, nameTables } from "../describe.ts";
import { formatLower, formatNumber, formatPoa, formatUpper, listAgents, shorten } from "../display.ts";
import { latexFormula, latexNumber, latexText } from "./latex-text.ts";
import { printable } from "./text.ts";

/** Widths in ems: of the table, between two of its columns, and of the columns for a class and for its agents. */
const [WIDTH, GAP, CLASS_WIDTH, AGENTS_WIDTH] = [27, 0.7, 4.5, 6];

/** The lines of one float, which leave room on a page for its caption. */
const LINES = 28;

/** A line of fractions is this much taller. */
const FRACTION_STRETCH = 1.4;

/** The most digits above or below the bar of a fraction that is still printed as one. */
const FRACTION_DIGITS = 34;

/** LaTeX holds back only so many floats. */
const FLOATS_AT_ONCE = 8;

/** Upper estimates of the widths of marks in the usual fonts, in ems. Any other mark is taken for the widest. */
const MARKS = [
  [/[.,]/, 0.28],
  [/[ ()il]/, 0.39],
  [/\d/, 0.5],
  [/[a-ln-vx-z–-]/, 0.56],
  [/[!-LN-VX-~]/, 0.86],
] as const;

const widthOf = (text: string): number =>
  [...text].reduce((sum, mark) => sum + (MARKS.find(([marks]) => marks.test(mark))?.[1] ?? 1.05), 0);

/** Breaks text into lines of a width: at spaces, and inside a word that is longer. */
function broken(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of widthOf(word.trimEnd()) > width ? [...word] : [word]) {
      if (widthOf((lines.at(-1) + piece).trimEnd()) > width) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trimEnd());
}

const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** A row of a table before it is broken into lines. */
interface Row {
  readonly name: string[];
  readonly agents: string[];
  readonly entries: readonly string[];
}

/** The head and the lines of a `tabular`. A table that is too long for a line goes on in the lines below. */
function layOut(rows: readonly Row[]): { head: string[]; lines: string[][] } {
  const longest = rows.reduce((most, { entries }) => Math.max(most, entries.length), 1);
  const texts = rows.flatMap(({ entries }) => entries.flatMap((entry) => entry.replace("e", "×10").split("/")));
  const labels =
    widest(["Class", ...rows.flatMap(({ name }) => name)]) +
    widest(["Agents", ...rows.flatMap(({ agents }) => agents)]);
  const room = WIDTH - labels - 2 * GAP;
  const isWhole = longest * (widest([`f(${longest})`, ...texts]) + GAP) <= room;
  const fitting = (room - widthOf(String(longest)) - GAP) / (Math.max(3.3, widest(texts)) + GAP);
  const columns = isWhole ? longest : Math.max(1, Math.min(5, Math.floor(fitting)));
  const counts = range(columns).map((at) => `$f(${isWhole ? at + 1 : at > 0 ? `s{+}${at}` : "s"})$`);
  const lines = rows.flatMap(({ name, agents, entries }) =>
    range(Math.max(name.length, agents.length, Math.ceil(entries.length / columns))).map((line) => {
      const own = entries.slice(line * columns, (line + 1) * columns).map(latexNumber);
      const start = isWhole ? [] : [own.length > 0 ? String(line * columns + 1) : ""];
      return [latexText(name[line] ?? ""), latexText(agents[line] ?? ""), ...start, ...own];
    }),
  );
  return { head: ["Class", "Agents", ...(isWhole ? [] : ["$s$"]), ...counts], lines };
}

function floats(caption: string, rows: readonly Row[], hasFractions: boolean): string[] {
  const { head, lines } = layOut(rows);
  const height = Math.floor(LINES / (hasFractions ? FRACTION_STRETCH : 1));
  const line = (cells: readonly string[]): string => `    ${cells.join(" & ").trim()} \\\\`;
  return range(Math.ceil(lines.length / height)).map((part) =>
    [
      "\\begin{table}",
      `  \\centering\\small\\setlength{\\tabcolsep}{${GAP / 2}em}`,
      ...(hasFractions ? [`  \\renewcommand{\\arraystretch}{${FRACTION_STRETCH}}`] : []),
      part === 0 ? `  \\caption{${caption}}` : "  \\addtocounter{table}{-1}\\caption[]{Continued.}",
      `  \\smallskip\\begin{tabular}{ll${"r".repeat(head.length - 2)}}`,
      "    \\hline",
      line(head),
      "    \\hline",
      ...lines.slice(part * height, (part + 1) * height).map(line),
      "    \\hline",
      "  \\end{tabular}",
      "\\end{table}",
    ].join("\n"),
  );
}

const isShort = (fraction: string): boolean => fraction.split("/").every(({ length }) => length <= FRACTION_DIGITS);

/** A guarantee, rounded so that it is still true. */
function boundText(isCost: boolean, poa: number): string {
  return isCost ? `at most ${latexNumber(formatUpper(poa))}` : `at least ${latexNumber(formatLower(poa))}`;
}

/** What the tables guarantee. */
function guaranteeText(result: AnyResult): string {
  const { problem, status, poa, exact } = result;
  const isCost = senseOf(problem) === "cost";
  if (poa === null) return status === "optimal" ? "The price of anarchy is unbounded." : "No bound has been proved.";
  let value = status === "optimal" ? latexNumber(formatPoa(poa)) : boundText(isCost, poa);
  if (exact && isShort(exact.poa)) {
    value = `exactly ${latexNumber(exact.poa)}${exact.poa.includes("/") ? `, or about ${value}` : ""}`;
  }
  return `The price of anarchy is ${value}.`;
}

/** A result's tables as one LaTeX `table` or several. Entries are fractions if exact, or have four significant digits. */
export function utilitiesLatex(result: AnyResult): string {
  const { problem, classes, exact } = result;
  const names = classNames(problem.network, classes);
  const functions = describeFunctions(problem).map((formula) => latexFormula(shorten(formula, 120)));
  const fractions = exact?.utility.map((own) => [own].flat(2) as string[]);
  const hasFractions = Boolean(fractions?.flat().every((entry) => isShort(entry) && entry.length <= 25));
  const entries = classes.map((entry, at) =>
    classTables(entry).map((table, k) =>
      table.map((value, s) => (hasFractions && fractions?.[at][k * table.length + s]) || formatNumber(value)),
    ),
  );
  const subject = latexText(`${nameTables(result)} for ${describeNetwork(problem.network, countAgents(result))}`);
  const under = functions.length > 1 ? latexText(`${functions.length} functions that resources may mix`) : functions[0];
  const claim = [guaranteeText(result), ...(problem.reach ? [latexText(describeReach(problem.reach))] : [])].join(" ");
  const all = functions.flatMap((formula, k) => {
    const rows = classes.map(({ agents }, at) => ({
      name: broken(printable(names[at]), CLASS_WIDTH),
      agents: broken(printable(listAgents(agents, agents.length)), AGENTS_WIDTH),
      entries: entries[at][k],
    }));
    const which = functions.length > 1 ? `: the tables for ${formula}` : "";
    return floats(`${subject}, under ${under}${which}. ${claim}`, rows, hasFractions);
  });
  return all.map((float, at) => `${at > 0 && at % FLOATS_AT_ONCE === 0 ? "\\clearpage\n" : ""}${float}\n`).join("");
}
