import type { ComponentProps, JSX } from "preact";
import { plural } from "../../../src/formats/display.ts";
import { textWidth } from "../../components/chart/figure.tsx";
import { ClassNode, className } from "../../components/chart/marks.tsx";
import type { End } from "../../components/network/arrow.tsx";
import type { Size } from "../state/camera.ts";
import type { Sketch } from "../state/sketch.ts";

interface VertexButtonProps extends ComponentProps<"button"> {
  readonly sketch: Sketch;
  readonly at: number;
  readonly end: End;
  readonly canvas: Size;
}

/** The pixels that a name beside its shape can take. */
const NAME_WIDTH = 96;

/** Where a name that does not fit inside goes: outwards, clear of the links, unless a loop is there. */
function sideOf({ x, y, radius }: End, { width, height }: Size, isClass: boolean): string {
  const [across, down] = [x / width - 0.5, (y + 1) / height - 0.5];
  const beside = !isClass && Math.abs(across) > Math.abs(down) && Math.min(x, width - x) > radius + NAME_WIDTH;
  if (beside) return across < 0 ? "left" : "right";
  return down < 0 === isClass ? "below" : "above";
}

/** Whom a vertex observes, as a sentence. */
function sightOf({ vertices }: Sketch, at: number): string {
  const seen = vertices[at].observes.map((other) => (other === at ? "its own members" : vertices[other].name));
  return `Observes ${seen.join(", ") || "no other"}.`;
}

/** A real button over the arrows, so that focus, touch and screen readers treat a vertex as they do any other. */
export function VertexButton({ sketch, at, end, canvas, ...button }: VertexButtonProps): JSX.Element {
  const { name, size } = sketch.vertices[at];
  const { x, y, radius, index } = end;
  const isClass = sketch.level === "classes";
  const fontSize = Math.min(size > 999 ? 12 : 15, Math.round(0.5 * radius + 5));
  const inside = !isClass && textWidth(name, fontSize) <= 1.8 * radius;
  const about = isClass ? plural(size, "agent") : `In class ${className(index)}`;
  return (
    <button
      {...button}
      type="button"
      class="vertex"
      aria-label={isClass ? `Class ${name}` : `Agent ${name}`}
      title={`${name}: ${about}. ${sightOf(sketch, at)}`}
      style={{ left: `${x}px`, top: `${y}px`, fontSize: `${fontSize}px`, "--radius": `${radius}px` }}
    >
      <svg viewBox={`${-radius} ${-radius} ${2 * radius} ${2 * radius}`} aria-hidden="true">
        <ClassNode index={index} x={0} y={0} radius={radius} />
      </svg>
      {isClass && <span>×{size}</span>}
      <span class={inside ? undefined : `vertex-name ${sideOf(end, canvas, isClass)}`}>{name}</span>
    </button>
  );
}
