/** The two numbers of a row, as words and as series of a chart. */
import type { JSX } from "preact";
import { describePoa } from "../../../src/formats/describe.ts";
import { formatLower, formatPoa } from "../../../src/formats/display.ts";
import type { Bounds } from "../../../src/model/result.ts";
import { effectOf } from "../../../src/studies/robustness/effect.ts";
import type { Rating } from "../../../src/studies/robustness/schema.ts";
import type { Band, Series } from "../../components/chart/chart.tsx";

export type Side = keyof Rating["bounds"];

export const SIDES = [
  { side: "kept", label: "Tables kept", color: "var(--class-2)" },
  { side: "redesigned", label: "Redesigned", color: "var(--class-1)" },
] as const;

const isExact = (bounds: Bounds): boolean => effectOf(bounds, bounds) === "none";

/** One number, or a range where the bounds have not met. */
export const describeBounds = (bounds: Bounds): string =>
  describePoa({ status: isExact(bounds) ? "optimal" : "bounded", bounds });

/** How one price of anarchy differs from another, as far as their bounds prove it. */
export function describeChange(before: Bounds, after: Bounds): string {
  const effect = effectOf(before, after);
  if (effect === "none" || effect === "unknown") return effect === "none" ? "none" : "undecided";
  const [sign, least] = effect === "helps" ? ["+", after.lower - before.upper] : ["−", before.lower - after.upper];
  return isExact(before) && isExact(after) ? sign + formatPoa(least) : `${sign}${formatLower(least)} or more`;
}

/** A change from the intact network. A loss that helps says so. */
export function Change({ before, after }: { readonly before: Bounds; readonly after: Bounds }): JSX.Element {
  const text = describeChange(before, after);
  return effectOf(before, after) === "helps" ? <span class="badge good">helps: {text}</span> : <span>{text}</span>;
}

/** A series for each side, with x counting from `first`, and a band for any side that has only bounds. `draw` is the redesign's. */
export function plotOf(
  rows: readonly Rating[],
  first: number,
  draw?: Series["draw"],
): { series: Series[]; bands: Band[] } {
  return {
    series: SIDES.map(({ side, label, color }, at) => ({
      label,
      color,
      draw: side === "redesigned" ? draw : undefined,
      mark: 2 * at,
      dashed: side === "redesigned",
      points: rows.map((row, place) => [first + place, row[side]]),
    })),
    bands: SIDES.filter(({ side }) => rows.some(({ bounds }) => !isExact(bounds[side]))).map(
      ({ side, label, color }) => ({
        label: `${label}: bounds`,
        color,
        points: rows.map(({ bounds }, place) => [first + place, bounds[side].lower, bounds[side].upper]),
      }),
    ),
  };
}
