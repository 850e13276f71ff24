import type { ComponentChildren, JSX } from "preact";

interface PanelProps {
  readonly title: string;
  /** It takes a whole row of the result. */
  readonly wide?: boolean;
  readonly children: ComponentChildren;
}

/** One part of a result. */
export function Panel({ title, wide, children }: PanelProps): JSX.Element {
  return (
    <section class={`card stack panel${wide ? " whole-row" : ""}`}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
