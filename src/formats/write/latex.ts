/**
 * A result's tables as LaTeX that needs no package. TeX cannot break a table, so this file does: across, to fit
 * one column of a two-column paper, and down, into as many floats as it takes.
 */
import { range } from "../../model/network.ts";
import type { Result } from "../../model/result.ts";
import { classNames, countAgents, describeNetwork, describeWelfare, nameTables } from "../describe.ts";
import { formatLower, formatNumber, formatPoa, listAgents } from "../display.ts";
import { latexFormula, latexNumber, latexText } from "./latex-text.ts";
import { printable } from "./text.ts";

/** Widths in ems: of the table, between two of its columns, and of the columns for a class and for its agents. */
const [WIDTH, GAP, CLASS_WIDTH, AGENTS_WIDTH] = [27, 0.7, 4.5, 6];

/** The lines of one float, which leave room on a page for its caption. */
const LINES = 28;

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
  const texts = rows.flatMap(({ entries }) => entries.map((entry) => entry.replace("e", "×10")));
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

function floats(caption: string, { head, lines }: ReturnType<typeof layOut>): string[] {
  const line = (cells: readonly string[]): string => `    ${cells.join(" & ").trim()} \\\\`;
  return range(Math.ceil(lines.length / LINES)).flatMap((part) => [
    ...(part > 0 && part % FLOATS_AT_ONCE === 0 ? ["\\clearpage"] : []),
    "\\begin{table}",
    `  \\centering\\small\\setlength{\\tabcolsep}{${GAP / 2}em}`,
    part === 0 ? `  \\caption{${caption}}` : "  \\addtocounter{table}{-1}\\caption[]{Continued.}",
    `  \\smallskip\\begin{tabular}{ll${"r".repeat(head.length - 2)}}`,
    "    \\hline",
    line(head),
    "    \\hline",
    ...lines.slice(part * LINES, (part + 1) * LINES).map(line),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}",
  ]);
}

function captionOf(result: Result): string {
  const { problem, status, poa } = result;
  const guarantee = status === "optimal" ? latexNumber(formatPoa(poa)) : `at least ${latexNumber(formatLower(poa))}`;
  const subject = `${nameTables(result)} for ${describeNetwork(problem.network, countAgents(result))}`;
  return `${latexText(subject)}, under ${latexFormula(describeWelfare(problem.welfare))}. The price of anarchy is ${guarantee}.`;
}

/** A result's tables as one LaTeX `table` or several. Entries have four significant digits. */
export function utilitiesLatex(result: Result): string {
  const names = classNames(result.problem.network, result.classes);
  const rows = result.classes.map(({ agents, utility }, at) => ({
    name: broken(printable(names[at]), CLASS_WIDTH),
    agents: broken(printable(listAgents(agents, agents.length)), AGENTS_WIDTH),
    entries: utility.map((value) => formatNumber(value)),
  }));
  return [...floats(captionOf(result), layOut(rows)), ""].join("\n");
}
