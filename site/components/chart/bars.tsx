import type { JSX } from "preact";
import { CHART_WIDTHS, Figure, type FigureOptions } from "./figure.tsx";
import { short } from "./marks.tsx";

export interface Bar {
  readonly label: string;
  /** The value as it is read, or why there is none yet. */
  readonly text: string;
  /** From 0 to 1. */
  readonly value?: number;
  /** Where a value that is not known exactly may reach. */
  readonly upTo?: number;
  /** `main` is the bar that the others are compared with; `other` belongs to a different problem. */
  readonly role?: "main" | "other";
}

interface BarsProps extends FigureOptions {
  readonly title: string;
  readonly bars: readonly Bar[];
}

const ROW = 46;

function Plot({ title, bars, size }: BarsProps & { readonly size: keyof typeof CHART_WIDTHS }): JSX.Element {
  const width = CHART_WIDTHS[size];
  const bottom = bars.length * ROW;
  return (
    <svg
      class={size}
      viewBox={`0 0 ${width} ${bottom + 12}`}
      role="img"
      aria-label={`${title}. ${bars.map(({ label, text }) => `${label}: ${text}`).join("; ")}.`}
      data-pagefind-ignore
    >
      {bars.map(({ label, text, value, upTo, role }, at) => {
        const color = role === "main" ? "var(--accent)" : "var(--line-strong)";
        const bar = (share: number, fill: string, opacity?: number): JSX.Element => (
          <rect y="21" width={short(share * width)} height="12" rx="2" fill={fill} fill-opacity={opacity} />
        );
        return (
          <g
            key={label}
            transform={`translate(0 ${at * ROW})`}
            font-size="13"
            font-weight={role === "main" ? 650 : 400}
          >
            <text y="14" fill="var(--ink)">
              {label}
            </text>
            <text x={width} y="14" text-anchor="end" fill={value === undefined ? "var(--muted)" : "var(--ink)"}>
              {text}
            </text>
            {bar(1, "var(--sunken)")}
            {upTo !== undefined && bar(upTo, color, 0.3)}
            {value !== undefined && bar(value, color, role === "other" ? 0.45 : undefined)}
          </g>
        );
      })}
      <g font-size="11" fill="var(--muted)">
        {(["start", "middle", "end"] as const).map((anchor, at) => (
          <text key={anchor} x={(at * width) / 2} y={bottom + 6} text-anchor={anchor}>
            {at / 2}
          </text>
        ))}
      </g>
    </svg>
  );
}

/** Prices of anarchy side by side, on a scale from 0 to 1. */
export function Bars(props: BarsProps): JSX.Element {
  return (
    <Figure {...props}>
      <Plot {...props} size="wide" />
      <Plot {...props} size="narrow" />
    </Figure>
  );
}
