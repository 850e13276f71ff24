/** What the maps need in order to move a sensor by pointer or by key. */
import type { TargetedPointerEvent } from "preact";
import type { Point } from "../components/network/layout.ts";

/** Where each arrow key leads in a drawing. */
export const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where the pointer is, in the units of the drawing that holds the event's element. */
export function pointerIn({ clientX, clientY, currentTarget }: TargetedPointerEvent<SVGElement>): Point {
  return new DOMPoint(clientX, clientY).matrixTransform(currentTarget.closest("svg")?.getScreenCTM()?.inverse());
}
