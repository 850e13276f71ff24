import type { JSX } from "preact";
import { shorten } from "../../../src/formats/display.ts";
import { textWidth } from "./figure.tsx";

export interface LegendEntry {
  readonly label: string;
  /** A sample 22 wide, drawn from x = 0 along y = 0. */
  readonly sample: JSX.Element;
}

const SIZE = 12;
const ROW = 19;
const SAMPLE = 28;

/** Sets entries in rows that wrap at a width. It is part of the drawing, so that a saved file keeps it. */
export function layOutLegend(
  entries: readonly LegendEntry[],
  width: number,
  centred: boolean = false,
): { height: number; drawing: JSX.Element } {
  let [x, rows] = [Infinity, 0];
  const placed = entries.map(({ label, sample }) => {
    const text = shorten(label, Math.floor((width - SAMPLE) / textWidth("n", SIZE)) + 4);
    const span = SAMPLE + textWidth(text, SIZE);
    if (x + span > width) [x, rows] = [0, rows + 1];
    const left = x;
    x += span + 12;
    return (
      <g key={label} transform={`translate(${Math.round(left)} ${rows * ROW - 10})`}>
        {sample}
        <text x={SAMPLE} y="4" font-size={SIZE} fill="var(--ink)">
          {text}
        </text>
      </g>
    );
  });
  const indent = centred && rows === 1 ? Math.max(0, Math.round((width - x) / 2)) : 0;
  return { height: rows * ROW, drawing: <g transform={`translate(${indent} 0)`}>{placed}</g> };
}
