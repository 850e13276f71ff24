/** How a class, or a series of a chart, is told from the others: by colour, shape and name together. */
import type { JSX } from "preact";

const COLORS = 12;

/** Corners (0 for a circle), the turn of the first corner, and the reach that gives each shape a like weight. */
const SHAPES = [
  { corners: 0, turn: 0, reach: 1 },
  { corners: 4, turn: 1 / 8, reach: 1.27 },
  { corners: 4, turn: 0, reach: 1.24 },
  { corners: 6, turn: 0, reach: 1.1 },
  { corners: 5, turn: -1 / 4, reach: 1.14 },
] as const;

/** The colour of the class with this index. Twelve colours and five shapes give 60 marks before one repeats. */
export const classColor = (index: number): string => `var(--class-${(index % COLORS) + 1})`;

/** "C1" for the class with index 0, as in the paper. */
export const className = (index: number): string => `C${index + 1}`;

/** A coordinate with no more digits than a drawing needs. */
export const short = (value: number): number => Math.round(value * 10) / 10;

/** The outline of a class's shape, as the `d` of a path. It stays within 1.27 radii of its centre. */
export function classShape(index: number, x: number, y: number, radius: number): string {
  const { corners, turn, reach } = SHAPES[index % SHAPES.length];
  if (corners === 0) {
    const r = short(radius);
    return `M${short(x - r)} ${short(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
  }
  const points = Array.from({ length: corners }, (_, at) => {
    const angle = 2 * Math.PI * (turn + at / corners);
    return `${short(x + reach * radius * Math.cos(angle))} ${short(y + reach * radius * Math.sin(angle))}`;
  });
  return `M${points.join("L")}z`;
}

/** How far the outline of a class's shape lies from its centre in a direction, in radii. */
export function classReach(index: number, angle: number): number {
  const { corners, turn, reach } = SHAPES[index % SHAPES.length];
  if (corners === 0) return 1;
  const side = (2 * Math.PI) / corners;
  const past = (angle - 2 * Math.PI * turn + 4 * Math.PI) % side;
  return (reach * Math.cos(side / 2)) / Math.cos(past - side / 2);
}

interface NodeProps {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A class's shape in a tint of its colour, pale enough for a label to be read on it. */
export function ClassNode({ index, x, y, radius }: NodeProps): JSX.Element {
  const d = classShape(index, x, y, radius);
  const color = classColor(index);
  return (
    <>
      <path d={d} fill="var(--surface)" />
      <path
        d={d}
        fill={color}
        fill-opacity="0.22"
        stroke={color}
        stroke-width={radius > 8 ? 2 : 1}
        stroke-linejoin="round"
      />
    </>
  );
}

/** A class's mark and name, for running text and tables. */
export function ClassTag({
  index,
  name = className(index),
}: {
  readonly index: number;
  readonly name?: string;
}): JSX.Element {
  return (
    <span class="class-tag">
      <svg viewBox="-8 -8 16 16" aria-hidden="true">
        <path d={classShape(index, 0, 0, 6.2)} fill={classColor(index)} />
      </svg>
      {name}
    </span>
  );
}
