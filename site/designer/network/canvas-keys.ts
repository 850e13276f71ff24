/** The canvas's keys. They act on the vertex that has the focus, or else on what is selected. */
import type { Point } from "../../components/network/layout.ts";
import { focusVertex } from "./focus.ts";
import type { Sketching } from "./use-sketching.ts";

interface VertexActions {
  link(at: number): void;
  nudge(at: number, pixels: Point): void;
  rename(at: number): void;
}

export const KEYS: readonly (readonly [keys: string, action: string])[] = [
  ["Tab", "Go to the next shape"],
  ["Enter", "Use the tool on it"],
  ["N", "Add one"],
  ["L", "Start a link, or end it here"],
  ["Arrows", "Move it; with Shift, farther"],
  ["R", "Rename it"],
  ["Delete", "Delete it"],
  ["Esc", "Drop the link or selection"],
  ["Ctrl Z", "Undo; with Shift, redo"],
];

const DIRECTIONS: Readonly<Record<string, Point>> = {
  arrowleft: { x: -1, y: 0 },
  arrowright: { x: 1, y: 0 },
  arrowup: { x: 0, y: -1 },
  arrowdown: { x: 0, y: 1 },
};

function actionOf(event: KeyboardEvent, sketching: Sketching, actions: VertexActions): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const { pair, sketch } = sketching;
  const focused = (event.target as HTMLElement).dataset.at;
  const at = focused === undefined ? sketching.vertex : Number(focused);
  const deleting = key === "delete" || key === "backspace";
  if (key === "escape") return () => sketching.attend({});
  if (key === "n") {
    return () => {
      sketching.add();
      focusVertex(sketch.vertices.length);
    };
  }
  if (at === undefined) return deleting && pair ? () => sketching.unlink(...pair) : undefined;
  if (deleting) return () => sketching.remove(at);
  if (key === "l") return () => actions.link(at);
  if (key === "r" || key === "f2") return () => actions.rename(at);
  const [direction, step] = [DIRECTIONS[key], event.shiftKey ? 40 : 10];
  return direction && (() => actions.nudge(at, { x: step * direction.x, y: step * direction.y }));
}

export function canvasKeys(sketching: Sketching, actions: VertexActions): (event: KeyboardEvent) => void {
  return (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event, sketching, actions);
    if (!action) return;
    event.preventDefault();
    action();
  };
}
