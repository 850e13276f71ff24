/** How links are ranked and coloured by what losing them costs. */
import { formatPoa, shorten } from "../../../src/formats/display.ts";
import { effectOf } from "../../../src/studies/robustness/effect.ts";
import type { Rating, Robustness } from "../../../src/studies/robustness/schema.ts";
import type { LinkStyle } from "../../components/network/arrow.tsx";
import type { Side } from "./ratings.tsx";

export interface Grade extends LinkStyle {
  readonly label: string;
}

/** Links whose loss leaves the same numbers. */
export interface TiedLinks extends Rating {
  readonly label: string;
  readonly count: number;
}

const MOST_NAMED = 4;

export const linkName = (link: readonly string[]): string =>
  link.map((name) => shorten(name, 16)).join("\u00a0→\u00a0");

/** Orders rows by one side, the costliest first. Where only rounding tells them apart there, the other side decides. */
export function byCost(side: Side): (a: Rating, b: Rating) => number {
  const other = side === "kept" ? "redesigned" : "kept";
  const level = (value: number): number => Number(value.toPrecision(7));
  return (a, b) => level(a[side]) - level(b[side]) || a[other] - b[other];
}

export function tieLinks({ rows }: Robustness, side: Side): TiedLinks[] {
  const ties = new Map<string, { rating: Rating; links: string[][] }>();
  for (const { failed, ...rating } of rows) {
    const key = Object.values(rating.bounds)
      .flatMap(({ lower, upper }) => [lower.toPrecision(7), upper.toPrecision(7)])
      .join();
    const tie = ties.get(key) ?? { rating, links: [] };
    tie.links.push(failed);
    ties.set(key, tie);
  }
  return [...ties.values()]
    .map(({ rating, links }) => {
      const more = links.length > MOST_NAMED ? ` and ${(links.length - MOST_NAMED).toLocaleString("en-US")} more` : "";
      return { ...rating, count: links.length, label: links.slice(0, MOST_NAMED).map(linkName).join(", ") + more };
    })
    .sort(byCost(side));
}

/** Thirds of the greatest cost. Width says the same as colour. */
const COSTS = [
  { color: "var(--class-5)", weight: 1 },
  { color: "var(--class-2)", weight: 1.6 },
  { color: "var(--class-8)", weight: 2.4 },
];

const OTHERS = {
  none: { label: "Costs nothing", color: "var(--line-strong)", weight: 0.6 },
  helps: { label: "Losing it helps", color: "var(--good)", weight: 1.6, dashed: true },
  unknown: { label: "Undecided", color: "var(--line-strong)", dashed: true },
};

/** The grade of each row's link, and the grades in use, the costliest first. */
export function gradeLinks({ intact, rows }: Robustness, side: Side): { grades: Grade[]; key: Grade[] } {
  const effects = rows.map(({ bounds }) => effectOf(intact.bounds[side], bounds[side]));
  const costs = rows.map((row, at) => (effects[at] === "hurts" ? intact.bounds[side].upper - row[side] : 0));
  const most = costs.reduce((a, b) => Math.max(a, b), 0);
  const scale = COSTS.map((style, at) => ({
    ...style,
    label: `Costs up to ${formatPoa((most * (at + 1)) / COSTS.length)}`,
  }));
  // Equal costs differ in their last digits, and must not fall on both sides of a boundary.
  const thirdOf = (cost: number): number => Math.max(0, Math.ceil((cost / most) * COSTS.length - 1e-5) - 1);
  const grades = effects.map((effect, at) => (effect === "hurts" ? scale[thirdOf(costs[at])] : OTHERS[effect]));
  const used = new Set<Grade>(grades);
  return { grades, key: [...scale.toReversed(), ...Object.values(OTHERS)].filter((grade) => used.has(grade)) };
}
