/** The part of the ground that the map shows, and the way between metres and the drawing. */
import type { Point } from "../../components/network/layout.ts";

/** The drawing is this wide, and as high as its ground needs. */
export const WIDTH = 600;

export interface MapFrame {
  readonly height: number;
  /** Units of the drawing in a metre. */
  readonly scale: number;
  /** The ground at the middle of the drawing. */
  readonly centre: Point;
}

/** The least frame that shows all sensors with a margin. With few or none it shows `room` metres across. */
export function frameAround(sensors: readonly Point[], room: number): MapFrame {
  const [across, up] = (["x", "y"] as const).map((axis) => {
    const low = sensors.reduce((least, sensor) => Math.min(least, sensor[axis]), Infinity);
    const high = sensors.reduce((most, sensor) => Math.max(most, sensor[axis]), -Infinity);
    return sensors.length > 0 ? { middle: (low + high) / 2, span: high - low } : { middle: room / 2, span: 0 };
  });
  const margin = Math.max(across.span, up.span) / 7;
  const [wide, tall] = [Math.max(across.span + margin, room), Math.max(up.span + margin, 0.7 * room)];
  const height = Math.round(WIDTH * Math.max(0.5, Math.min(0.9, tall / wide)));
  return { height, scale: Math.min(WIDTH / wide, height / tall), centre: { x: across.middle, y: up.middle } };
}

/** North is up. */
export const toDrawing = ({ height, scale, centre }: MapFrame, { x, y }: Point): Point => ({
  x: WIDTH / 2 + (x - centre.x) * scale,
  y: height / 2 - (y - centre.y) * scale,
});

/** The power of ten of the largest round number of metres that takes at most this much of the drawing. */
export const powerWithin = ({ scale }: MapFrame, length: number): number => Math.floor(Math.log10(length / scale));

/** The ground under a place of the drawing, with no more digits than a pointer can mean. */
export function toGround(frame: MapFrame, place: Point): Point {
  const { height, scale, centre } = frame;
  const decimals = Math.max(0, Math.min(20, -powerWithin(frame, 3)));
  const round = (metres: number): number => Number(metres.toFixed(decimals));
  const [x, y] = [Math.max(0, Math.min(WIDTH, place.x)), Math.max(0, Math.min(height, place.y))];
  return { x: round(centre.x + (x - WIDTH / 2) / scale), y: round(centre.y - (y - height / 2) / scale) };
}

export function shows(frame: MapFrame, sensor: Point): boolean {
  const { x, y } = toDrawing(frame, sensor);
  return x > -3 && x < WIDTH + 3 && y > -3 && y < frame.height + 3;
}
