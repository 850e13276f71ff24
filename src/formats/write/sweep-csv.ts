/** A sweep as CSV, with one line for each row. Pages load this without the schemas. */
import { shorthand } from "../../model/forms.ts";
import type { SweepRequest, SweepRow } from "../../studies/sweep/schema.ts";
import { textField } from "./csv.ts";
import { printable } from "./text.ts";

/** A varied field's value on one line: a number, or a part of a request in its short form if it has one. */
export function valueText(value: unknown): string {
  if (typeof value !== "object" || value === null) return printable(String(value));
  return printable(("type" in value && shorthand(value as { type: string })) || JSON.stringify(value));
}

/** Why a row failed, or which of its rules have only a bound. */
export function noteOf(row: SweepRow): string {
  if (row.status === "failed") return printable(row.error.replaceAll("\n", " "));
  return row.boundedRules ? `The bounds have not met for ${row.boundedRules.join(" and ")}.` : "";
}

export const sweepCsvHead = (paths: readonly string[], rules: readonly string[]): string =>
  `${[...paths, "poa", "lower", "upper", "status", ...rules, "note"].map(printable).map(textField).join(",")}\r\n`;

/** The start of a row's line, which says what was solved. */
export const sweepCsvStart = (values: readonly unknown[]): string =>
  values.map((value) => `${typeof value === "number" ? value : textField(valueText(value))},`).join("");

/** An unbounded price of anarchy is `inf`, which Python, R and MATLAB read as a number. */
export function sweepCsvLine(row: SweepRow, rules: readonly string[]): string {
  const cells =
    row.status === "failed"
      ? ["", "", "", row.status, ...rules.map(() => "")]
      : [row.poa, row.bounds.lower, row.bounds.upper, row.status, ...rules.map((rule) => row.rules?.[rule])];
  return `${sweepCsvStart(row.values)}${cells.map((cell) => cell ?? "inf")},${textField(noteOf(row))}\r\n`;
}

export function sweepCsv({ vary, rules = [] }: Omit<SweepRequest, "request">, rows: readonly SweepRow[]): string {
  const paths = vary.map(({ path }) => path);
  return sweepCsvHead(paths, rules) + rows.map((row) => sweepCsvLine(row, rules)).join("");
}
