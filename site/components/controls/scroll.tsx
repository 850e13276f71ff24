import type { ComponentChildren, JSX } from "preact";

interface ScrollProps {
  readonly label: string;
  /** A CSS length past which it also scrolls downwards. */
  readonly maxHeight?: string;
  readonly children: ComponentChildren;
}

/** Lets a wide table scroll by itself, by keyboard too, so that the page never does. */
export function Scroll({ label, maxHeight, children }: ScrollProps): JSX.Element {
  return (
    <section
      class={maxHeight ? "scroll tall" : "scroll"}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      style={maxHeight ? { maxHeight } : undefined}
    >
      {children}
    </section>
  );
}
