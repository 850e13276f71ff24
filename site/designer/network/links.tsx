import type { JSX } from "preact";
import { Arrow, type End, Loop } from "../../components/network/arrow.tsx";
import type { Point } from "../../components/network/layout.ts";
import type { Size } from "../state/camera.ts";
import { observes } from "../state/sketch.ts";
import type { Sketching } from "./use-sketching.ts";

interface LinksProps {
  readonly sketching: Sketching;
  readonly size: Size;
  readonly ends: readonly End[];
  /** The link that is being drawn. */
  readonly trial: { readonly from: End; readonly to: End | Point } | null;
  /** A link that runs both ways has no heads. */
  readonly crowded: boolean;
}

/** The arrows of the canvas. Each has a wide, unseen stroke to aim at, which names its two vertices. */
export function Links({ sketching: { sketch, vertex, pair }, size, ends, trial, crowded }: LinksProps): JSX.Element {
  const head = Math.min(11, 0.3 * (ends.at(0)?.radius ?? 0) + 4.5);
  const arrows = sketch.vertices.flatMap(({ observes: seen, size: members }, from) =>
    seen.map((to) => {
      if (to === from) {
        const angle = Math.atan2(ends[from].y - size.height / 2 - 1, ends[from].x - size.width / 2);
        return members > 1 && <Loop key={from} on={ends[from]} angle={angle} head={head} />;
      }
      const both = observes(sketch, to, from);
      if (both && to < from) return null;
      const chosen = pair ? pair.includes(from) && pair.includes(to) : vertex === from || vertex === to;
      const [a, b] = [sketch.vertices[from].name, sketch.vertices[to].name];
      return (
        <g key={`${from} ${to}`} class="link" data-from={from} data-to={to}>
          <title>{both ? `${a} and ${b} observe each other` : `${a} observes ${b}`}</title>
          <path class="link-target" d={`M${ends[from].x} ${ends[from].y}L${ends[to].x} ${ends[to].y}`} />
          <Arrow
            from={ends[from]}
            to={ends[to]}
            both={both}
            headless={both && crowded}
            head={head}
            color={chosen ? "var(--accent)" : "currentColor"}
            weight={chosen && (pair || crowded) ? 1.6 : 1}
          />
        </g>
      );
    }),
  );
  return (
    <svg class="links" aria-hidden="true">
      {arrows}
      {trial && (
        <Arrow from={trial.from} to={{ index: 0, radius: 0, ...trial.to }} head={head} color="var(--accent)" dashed />
      )}
    </svg>
  );
}
