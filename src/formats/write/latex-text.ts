/** Text, numbers and formulas as LaTeX that needs no package. Nothing that a user wrote becomes a command. */
import { printable } from "./text.ts";

/** Marks that pdfLaTeX knows only in mathematics. */
const SYMBOLS: Readonly<Record<string, string>> = {
  "√": "\\surd",
  "−": "-",
  "≥": "\\geq",
  "≤": "\\leq",
  "≈": "\\approx",
  "×": "\\times",
  "·": "\\cdot",
  "→": "\\to",
  "↔": "\\leftrightarrow",
  "∞": "\\infty",
  "…": "\\ldots",
  α: "\\alpha",
  β: "\\beta",
  γ: "\\gamma",
  δ: "\\delta",
  θ: "\\theta",
  κ: "\\kappa",
  λ: "\\lambda",
  μ: "\\mu",
  π: "\\pi",
  ρ: "\\rho",
  τ: "\\tau",
};

const COMMANDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(SYMBOLS).map(([mark, command]) => [mark, `\${${command}}$`])),
  ...Object.fromEntries([..."{}$&#%_"].map((mark) => [mark, `\\${mark}`])),
  // After the end of a row, LaTeX would take the first two for its options.
  ...Object.fromEntries([..."[*]"].map((mark) => [mark, `{${mark}}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "–": "--",
};

export function latexText(text: string): string {
  return printable(text).replace(/-(?=-)|./gu, (mark, at, whole) =>
    mark === "-" && whole[at + 1] === "-" ? "-{}" : (COMMANDS[mark] ?? mark),
  );
}

/** A number as `formatNumber` writes it, or a fraction such as −7/18. */
export function latexNumber(digits: string): string {
  const plain = digits.replaceAll("−", "-").replaceAll(",", "{,}");
  return `$${plain.replace(/e(.+)/, " {\\times} 10^{$1}").replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")}$`;
}

/** A number, a letter or a short bracket: what a power or a root can hold whole. */
const OPERAND = String.raw`-?[\d.]+(?:e[-+]?\d+)?|[a-z](?![a-z(])|\([^()^√]{1,16}\)`;

const FORMULA_PARTS = new RegExp(String.raw`([\^√]) ?(${OPERAND})(?! ?\^)|[a-z]{2,}|[^a-z\d .()+\-/=]`, "giu");

function inMath(formula: string): string {
  return formula.replace(FORMULA_PARTS, (part, sign, operand) => {
    if (sign) return `${sign === "^" ? "^" : "\\sqrt"}{${inMath(operand.replace(/^\((.*)\)$/, "$1"))}}`;
    if (part === ",") return ",\\allowbreak ";
    if (part === "*" || part in SYMBOLS) return `${SYMBOLS[part === "*" ? "·" : part]} `;
    return part.length > 1 ? `\\mathrm{${latexText(part)}}` : `\\mbox{${latexText(part)}}`;
  });
}

/** A formula such as "w(j) = 1 − 0.5^j", set as mathematics. */
export const latexFormula = (formula: string): string => `$${inMath(printable(formula))}$`;
