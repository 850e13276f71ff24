import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportsOf } from "../../src/formats/write/exports.ts";
import { latexFormula } from "../../src/formats/write/latex-text.ts";
import { pgfplots } from "../../src/formats/write/pgfplots.ts";
import { networkTikz } from "../../src/formats/write/tikz.ts";
import { utilitiesPgfplots } from "../../src/formats/write/utilities-plot.ts";
import { utilitiesLatex } from "../../src/index.ts";
import { scratchFolder } from "../support/command.ts";
import { FIGURE_1, solve } from "../support/results.ts";
import { outputOf, testWith } from "./tools.ts";

const covering = { type: "covering" };
const root = { type: "power", exponent: 0.5 };
const AWKWARD = ["\\input{x}", "a&b_%$#^^~\n", "[1]", "*", "W".repeat(200), "é --- λ, {x}=y"];
const named = { type: "graph", agents: AWKWARD, edges: AWKWARD.slice(1).map((agent, at) => [AWKWARD[at], agent]) };

test("a table has heads, a caption that names its problem, and a long row over several lines", async () => {
  const network = { type: "complete", agents: 8 };
  const latex = utilitiesLatex(await solve({ network, welfare: covering, utility: { type: "equal-share" } }));
  expect(latex).toContain("Equal share for a complete network of 8 agents, under $w(j) = 1$");
  expect(latex).toContain("price of anarchy is $0.5333$");
  expect(latex).toContain("Class & Agents & $s$ & $f(s)$ & $f(s{+}1)$ & $f(s{+}2)$ & $f(s{+}3)$ \\\\");
  expect(latex).toContain("C1 & 1--8 & 1 & $1$ & $0.5$ & $0.3333$ & $0.25$ \\\\");
  expect(latex).toContain("& 5 & $0.2$ & $0.1667$ & $0.1429$ & $0.125$ \\\\");
});

test("rounded tables carry a guarantee of their own, which holds for the printed digits", async () => {
  const request = { network: { type: "complete", agents: 100 }, welfare: root };
  const result = await solve(request);
  const latex = utilitiesLatex(result);
  const [, full, rounded] = latex.match(
    /anarchy is \$(.*?)\$\. With the entries rounded as here, it is at least \$(.*?)\$/,
  );
  const values = latex.match(/(?<=& \$)[\d.]+(?=\$)/g).map(Number);
  const { poa } = await solve({ ...request, utility: { type: "table", values } });
  expect([values.length, full]).toEqual([100, "0.7732"]);
  expect(Number(rounded)).toBeLessThanOrEqual(poa);
  expect(Number(rounded)).toBeGreaterThan(poa - 1e-3);
  expect(await exportsOf("utilities")[1].write(result, { maxWork: 0 })).toContain("not for these rounded ones");
});

test("an exact result is set in fractions", async () => {
  const latex = utilitiesLatex(
    await solve({ network: { type: "complete", agents: 3 }, welfare: covering, exact: true }),
  );
  expect(latex).toContain("anarchy is exactly $\\frac{7}{11}$, or about $0.6364$.}");
  expect(latex).toContain("C1 & 1--3 & $1$ & $\\frac{3}{7}$ & $\\frac{2}{7}$ \\\\");
});

test("names do not become commands", async () => {
  for (const latex of [utilitiesLatex(await solve({ network: named, welfare: covering })), networkTikz(named)]) {
    expect(latex).toContain("\\textbackslash{}input\\{x\\}");
    expect(latex).toContain("a\\&b\\_\\%\\$\\#");
    expect(latex).not.toMatch(/\\input|\^/);
  }
});

test.each([
  ["w(j) = 1 − (1 − 0.3)^j", "$w(j) = 1 -  (1 -  0.3)^{j}$"],
  ["√j + j^-0.5 * log(j)", "$\\sqrt{j} + j^{-0.5} \\cdot  \\mathrm{log}(j)$"],
  ["2^(j-1)", "$2^{j-1}$"],
])("%s is set as mathematics", (formula, latex) => expect(latexFormula(formula)).toBe(latex));

test("TikZ keeps a given layout, and draws a link that runs both ways once", () => {
  const network = { type: "graph", edges: ["ab", "ba", "cb"].map((pair) => [...pair]) };
  const layout = [
    [10, 10],
    [30, 10],
    [30, 20],
  ];
  const tikz = networkTikz(network, layout);
  expect(tikz.match(/at \(.*?\) \{.\}/g).join()).toBe("at (0.00,50.00) {a},at (100.00,50.00) {b},at (100.00,0.00) {c}");
  expect(tikz.match(/<?->\].*/g)).toEqual(["<->] (a1) -- (a2);", "->] (a3) -- (a2);"]);
  expect(() => networkTikz(network, layout.slice(1))).toThrow(/2 points for 3 agents/);
  expect(() => networkTikz({ type: "complete", agents: 200 })).toThrow(/limit for TikZ/);
});

const cwd = scratchFolder();

async function expectToFit(name, options, preamble, parts) {
  const body = parts.join("\n\n\\noindent\n");
  const text = `\\documentclass[${options}]{article}${preamble}\n\\begin{document}\n\\noindent\n${body}\\end{document}\n`;
  writeFileSync(join(cwd, `${name}.tex`), text);
  const log = await outputOf("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", name], { cwd });
  expect(log.match(/^(Overfull|.*Float too large).*/gm)).toBeNull();
}

/** The width of one column in the IEEE's journals. */
const COLUMN = "\\setlength{\\textwidth}{252pt}";

testWith("pdflatex")("tables of any size compile with no package, and fit a page or a column", async () => {
  const tiny = { type: "table", values: [1e9, -1.2345e-14, 123456789, -0.00012345] };
  const formula = { type: "formula", formula: `min(j,2)*2^-(j/(n+1))+sqrt(j)^2^0.5${"+log(1+j)/7".repeat(9)}` };
  const classes = AWKWARD.map((name, at) => ({ name, size: 2, observes: AWKWARD.slice(at, at + 1 + (at % 2)) }));
  const requests = [
    FIGURE_1,
    { network: { type: "sequential", agents: 10 }, welfare: covering, exact: true },
    ...[14, 30].map((agents) => ({ network: { type: "complete", agents }, welfare: covering, exact: true })),
    { network: { type: "sequential", agents: 12 }, welfare: root },
    { network: { type: "complete", agents: 1000 }, welfare: covering, utility: { type: "equal-share" } },
    { network: named, welfare: { type: "table", values: [1, 1.123456789, 1.3, 1.4, 1.5, 1.6] }, utility: tiny },
    { network: { type: "classes", classes }, welfare: { type: "detection", probability: 1 / 3 } },
    { network: { type: "complete", agents: 30 }, cost: { type: "polynomial", degree: 6 } },
    { network: { type: "ring", agents: 60 }, welfare: formula, reach: { most: 3 } },
  ];
  const tables = [];
  for (const request of requests) tables.push(utilitiesLatex(await solve(request)));
  await expectToFit("column", "10pt", COLUMN, tables);
  await expectToFit("page", "12pt", "", tables);
});

testWith("pdflatex")("pictures and plots compile, and fit a column", async () => {
  const label = "√j, κ = 5% {a}, b";
  const ticks = ["marginal contribution", label].map((text, value) => ({ value, text }));
  const points = [1, 10, 100].map((x) => [x, 1 / Math.sqrt(x)]);
  const series = ["line", "points", "steps"].map((draw) => ({ label: `${draw} ${label}`, points, draw }));
  const bands = [{ label, points: points.map(([x, y]) => [x, y / 2, y * 2]) }];
  const rows = [
    [0.5, null],
    [0.25, 1],
  ];
  await expectToFit("pictures", "10pt", `\\usepackage{pgfplots}${COLUMN}`, [
    networkTikz(named),
    networkTikz({ type: "grid", rows: 6, columns: 6 }),
    utilitiesPgfplots(await solve(FIGURE_1)),
    pgfplots({ title: label, x: { label, log: true }, y: { label }, series, bands, rules: [{ label, y: 0.6 }] }),
    pgfplots({ title: label, x: { label, ticks }, y: { label, ticks }, cells: { label, rows } }),
    pgfplots({ title: "", x: { label }, y: { label, ticks }, series: [{ label, points: [[0.5, 1]], draw: "bars" }] }),
  ]);
});
