import type { JSX } from "preact";
import { formatNumber } from "../../../src/formats/display.ts";
import { short } from "../chart/marks.tsx";

interface CurveProps {
  /** Such as "w". */
  readonly letter: string;
  /** The values for the counts 1, 2, 3, … */
  readonly values: readonly number[];
}

const [WIDTH, HEIGHT, MARGIN] = [200, 40, 4];

const MOST_DOTS = 24;

/** A small plot of a function under its field, with its first and last value. */
export function Curve({ letter, values }: CurveProps): JSX.Element {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const yOf = (value: number): number =>
    short(HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * (value - low)) / (high - low || 1));
  const points = values.map(
    (value, at) => `${short(MARGIN + ((WIDTH - 2 * MARGIN) * at) / (values.length - 1 || 1))} ${yOf(value)}`,
  );
  const ends = [...new Set([1, values.length])].map(
    (count) => `${letter}(${count}) = ${formatNumber(values[count - 1])}`,
  );
  return (
    <div class="curve" role="img" aria-label={`The curve of ${letter}, from ${ends.join(" to ")}`}>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
        <path class="zero" d={`M0 ${yOf(0)}H${WIDTH}`} />
        <path d={`M${points.join("L")}`} />
        {values.length <= MOST_DOTS && <path class="dots" d={`M${points.join("h0M")}h0`} />}
      </svg>
      {ends.map((end) => (
        <span key={end}>{end}</span>
      ))}
    </div>
  );
}
