/** The drawing, edited by mouse, touch or keyboard. */
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { End } from "../../components/network/arrow.tsx";
import { type Point, spacingOf } from "../../components/network/layout.ts";
import { MOST_ROOMY } from "../../components/network/network-scene.ts";
import { cameraFor, type Size } from "../state/camera.ts";
import { canvasKeys } from "./canvas-keys.ts";
import { Links } from "./links.tsx";
import { type Drag, useDrag } from "./use-drag.ts";
import type { Sketching, Tool } from "./use-sketching.ts";
import { VertexButton } from "./vertex-button.tsx";

interface CanvasProps {
  readonly sketching: Sketching;
  readonly tool: Tool;
  /** For each vertex, its class. */
  readonly classes: readonly number[];
  /** What the classes are called. */
  readonly names: readonly string[];
  /** What the vertices are called, if not by their own names. */
  readonly labels?: readonly string[];
  readonly marked?: ReadonlySet<string>;
  readonly onRename: (at: number) => void;
}

function useSize(element: RefObject<HTMLElement>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return size;
}

const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export function Canvas({ sketching, tool, classes, names, labels, marked, onRename }: CanvasProps): JSX.Element {
  const { sketch, source } = sketching;
  const { vertices, level } = sketch;
  const canvas = useRef<HTMLFieldSetElement>(null);
  const size = useSize(canvas);
  const [aim, setAim] = useState<Point | number | null>(null);
  const crowded = vertices.length > MOST_ROOMY;
  const camera = cameraFor(sketch.view, vertices, size, crowded ? 36 : level === "classes" ? 64 : 44);
  const room = Math.min(size.width, 1.2 * size.height) / Math.max(1, vertices.length);
  const radius = crowded
    ? Math.max(3, Math.min(12, 0.42 * spacingOf(vertices.map(camera.toScreen))))
    : Math.max(10, Math.min(level === "classes" ? 28 : 21, 5 + 0.36 * room));
  const resting = vertices.map((vertex, at): End => ({ ...camera.toScreen(vertex), radius, index: classes[at] }));

  const pixelOf = ({ x, y }: Point): Point => {
    const { left, top } = (canvas.current as HTMLElement).getBoundingClientRect();
    return { x: x - left, y: y - top };
  };
  const linking = ({ shifted }: Drag): boolean => tool === "draw" || shifted;
  const placeOf = ({ at, by }: Drag): Point => camera.toPlane(plus(resting[at], by));
  const targetOf = ({ at, pointer }: Drag): number => {
    const { x, y } = pixelOf(pointer);
    const distances = resting.map((end) => Math.hypot(end.x - x, end.y - y));
    const nearest = distances.indexOf(Math.min(...distances));
    return nearest !== at && distances[nearest] < radius + 14 ? nearest : -1;
  };
  const link = (at: number): void => {
    setAim(null);
    if (source === undefined) sketching.attend({ source: at });
    else if (source === at) sketching.attend({ vertex: at });
    else sketching.toggle(source, at);
  };
  const { drag, handlersOf } = useDrag(
    (last) => {
      if (!linking(last)) sketching.move(last.at, placeOf(last));
      else if (targetOf(last) >= 0) sketching.toggle(last.at, targetOf(last));
    },
    (at) => {
      if (tool === "draw" || source !== undefined) link(at);
      else if (tool === "erase") sketching.remove(at);
      else sketching.attend({ vertex: at });
    },
  );

  const moved = drag && !linking(drag) ? drag : null;
  const ends = moved ? resting.with(moved.at, { ...resting[moved.at], ...camera.toScreen(placeOf(moved)) }) : resting;
  let trial = null;
  if (drag && !moved) trial = { from: ends[drag.at], to: ends[targetOf(drag)] ?? pixelOf(drag.pointer) };
  else if (source !== undefined && aim !== null && aim !== source) {
    trial = { from: ends[source], to: typeof aim === "number" ? ends[aim] : aim };
  }

  const onBackground = (event: MouseEvent): void => {
    const target = event.target as Element;
    if (target.closest("button")) return;
    const { from, to } = target.closest<SVGElement>(".link")?.dataset ?? {};
    if (from && to) {
      if (tool === "erase") sketching.unlink(Number(from), Number(to));
      else sketching.attend({ pair: [Number(from), Number(to)] });
    } else if (tool === "draw" ? source === undefined : tool === "move" && event.detail === 2) {
      sketching.add(camera.toPlane(pixelOf({ x: event.clientX, y: event.clientY })));
    } else sketching.attend({});
  };
  const nudge = (at: number, by: Point): void =>
    sketching.move(at, camera.toPlane(plus(resting[at], by)), `nudge ${at}`);

  return (
    <fieldset
      ref={canvas}
      class={`canvas ${tool}${crowded ? " crowded" : ""}`}
      aria-label="Drawing"
      aria-describedby="canvas-keys"
      tabIndex={-1}
      onClick={onBackground}
      onKeyDown={canvasKeys(sketching, { link, nudge, rename: onRename })}
      onPointerMove={({ clientX: x, clientY: y }) => source !== undefined && setAim(pixelOf({ x, y }))}
    >
      <Links sketching={sketching} size={size} ends={ends} trial={trial} crowded={crowded} />
      {ends.map((end, at) => (
        <VertexButton
          key={at}
          {...{ sketch, at, end }}
          {...handlersOf(at)}
          data-at={at}
          canvas={size}
          label={labels?.[at]}
          classTitle={names[end.index]}
          marked={marked?.has(sketching.agents[at][0])}
          aria-pressed={at === (source ?? sketching.vertex)}
          onFocus={() => source !== undefined && setAim(at)}
          onDblClick={() => tool !== "erase" && onRename(at)}
        />
      ))}
      {vertices.length === 0 && <p class="muted">Nothing is drawn yet.</p>}
    </fieldset>
  );
}
