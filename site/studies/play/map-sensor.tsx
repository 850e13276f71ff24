import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Point } from "../../components/network/layout.ts";
import { DIRECTIONS, pointerIn } from "../pointer.ts";
import { onMap, sensorName } from "./scene.ts";

interface SensorProps {
  readonly sensor: number;
  readonly place: Point;
  /** What it is doing, for those who cannot see the map. */
  readonly activity: string;
  readonly moved: boolean;
  readonly onMove: (place: Point) => void;
  /** Called when the pointer or the keyboard comes to it or leaves it. */
  readonly onAttend: (attended: boolean) => void;
}

const KEY_STEP = 10;

/** A sensor that can be dragged, or moved with the arrow keys. */
export function MapSensor({ sensor, place, activity, moved, onMove, onAttend }: SensorProps): JSX.Element {
  /** From the pointer to the sensor's centre, during a drag. */
  const grip = useRef<Point>({ x: 0, y: 0 });
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      class={moved ? "map-sensor moved" : "map-sensor"}
      transform={`translate(${place.x} ${place.y})`}
      role="button"
      tabindex={0}
      aria-label={`Sensor ${sensorName(sensor)}, ${activity}. The arrow keys move it.`}
      onPointerDown={(event) => {
        const { x, y } = pointerIn(event);
        grip.current = { x: place.x - x, y: place.y - y };
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        const { x, y } = pointerIn(event);
        onMove(onMap({ x: x + grip.current.x, y: y + grip.current.y }));
      }}
      // Browsers ignore `touch-action` inside an SVG, and would scroll the page.
      onTouchMove={(event) => event.preventDefault()}
      onKeyDown={(event) => {
        const direction = DIRECTIONS[event.key];
        if (!direction) return;
        event.preventDefault();
        onMove(onMap({ x: place.x + KEY_STEP * direction.x, y: place.y + KEY_STEP * direction.y }));
      }}
      onPointerEnter={() => onAttend(true)}
      onPointerLeave={() => onAttend(false)}
      onFocus={() => onAttend(true)}
      onBlur={() => onAttend(false)}
    >
      <circle r="21" />
      <rect x="-12" y="-12" width="24" height="24" rx="6" />
      <text y="4.6">{sensorName(sensor)}</text>
    </g>
  );
}
