/** Dragging from a vertex, by mouse, pen or finger. */
import { useRef, useState } from "preact/hooks";
import type { Point } from "../../components/network/layout.ts";

export interface Drag {
  readonly at: number;
  /** Pixels from where the pointer went down. */
  readonly by: Point;
  /** The pointer, in pixels of the window. */
  readonly pointer: Point;
  /** Whether Shift was held at the start. */
  readonly shifted: boolean;
}

export interface DragHandlers {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onPointerUp(event: PointerEvent): void;
  onPointerCancel(): void;
  onClick(event: MouseEvent): void;
}

/** A press that strays less than this is a click. */
const SLACK = { mouse: 4, finger: 10 };

export function useDrag(
  onDrop: (drag: Drag) => void,
  onPick: (at: number) => void,
): { drag: Drag | null; handlersOf: (at: number) => DragHandlers } {
  const [drag, setDrag] = useState<Drag | null>(null);
  const press = useRef<{ readonly down: PointerEvent; moved: boolean } | null>(null);
  const dropped = useRef(false);

  const follow = (at: number, event: PointerEvent): Drag | null => {
    const { current } = press;
    if (current?.down.pointerId !== event.pointerId) return null;
    const by = { x: event.pageX - current.down.pageX, y: event.pageY - current.down.pageY };
    current.moved ||= Math.hypot(by.x, by.y) > (event.pointerType === "mouse" ? SLACK.mouse : SLACK.finger);
    return current.moved
      ? { at, by, pointer: { x: event.clientX, y: event.clientY }, shifted: current.down.shiftKey }
      : null;
  };
  const release = (): void => {
    press.current = null;
    setDrag(null);
  };

  const handlersOf = (at: number): DragHandlers => ({
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press.current = { down: event, moved: false };
      dropped.current = false;
    },
    onPointerMove(event) {
      if (event.isPrimary) setDrag(follow(at, event));
    },
    onPointerUp(event) {
      if (!event.isPrimary) return;
      const last = follow(at, event);
      release();
      dropped.current = last !== null;
      if (last) onDrop(last);
    },
    onPointerCancel: release,
    onClick(event) {
      // A mouse ends a drag with a click. A click that comes from a key has no count.
      if (!dropped.current || event.detail === 0) onPick(at);
    },
  });
  return { drag, handlersOf };
}
