/** From the plane of a sketch to the pixels of the canvas, and back. */
import type { Point } from "../../components/network/layout.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle about its centre. */
export interface Box extends Point, Size {
  /** How much more one direction may be scaled than the other. A crowd needs the room more than its shape. */
  readonly stretch: number;
}

/** So that one or two vertices are not blown up to fill the canvas. */
const SMALLEST: Size = { width: 360, height: 260 };

export function boxAround(points: readonly Point[]): Box {
  const [[left, right], [top, bottom]] = (["x", "y"] as const).map((key) => {
    const values = points.length > 0 ? points.map((point) => point[key]) : [0];
    return [Math.min(...values), Math.max(...values)];
  });
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: Math.max(SMALLEST.width, right - left),
    height: Math.max(SMALLEST.height, bottom - top),
    stretch: points.length > 9 ? 1.7 : 1,
  };
}

export interface Camera {
  toScreen(point: Point): Point;
  /** The nearest point with whole coordinates at which a vertex can be seen in full. */
  toPlane(pixel: Point): Point;
}

/** Shows `view` in a canvas, or else, if that would leave some of the points out, shows them. `margin` is in pixels. */
export function cameraFor(view: Box, points: readonly Point[], canvas: Size, margin: number): Camera {
  const [halfWidth, halfHeight] = [canvas.width, canvas.height].map((side) => Math.max(1, side / 2 - margin));
  const scaleOf = ({ width, height, stretch }: Box): Point => {
    const [x, y] = [(2 * halfWidth) / width, (2 * halfHeight) / height];
    return { x: Math.min(x, stretch * y), y: Math.min(y, stretch * x) };
  };
  const usual = scaleOf(view);
  const inSight = ({ x, y }: Point): boolean =>
    Math.abs(x - view.x) <= halfWidth / usual.x + 1 && Math.abs(y - view.y) <= halfHeight / usual.y + 1;
  const box = points.every(inSight) ? view : boxAround(points);
  const scale = scaleOf(box);
  const within = (offset: number, most: number): number => Math.max(-most, Math.min(most, offset));
  return {
    toScreen: ({ x, y }) => ({
      x: canvas.width / 2 + scale.x * (x - box.x),
      y: canvas.height / 2 + scale.y * (y - box.y),
    }),
    toPlane: ({ x, y }) => ({
      x: Math.round(box.x + within(x - canvas.width / 2, halfWidth) / scale.x),
      y: Math.round(box.y + within(y - canvas.height / 2, halfHeight) / scale.y),
    }),
  };
}
