import type { ComponentChildren, JSX } from "preact";

interface ExamplesProps<Example> {
  /** By their labels. */
  readonly of: Readonly<Record<string, Example>>;
  readonly shown?: Example;
  readonly onChoose: (example: Example) => void;
  readonly children?: ComponentChildren;
}

/** A button for each example. That of the one on show is down. */
export function Examples<Example>({ of, shown, onChoose, children }: ExamplesProps<Example>): JSX.Element {
  const key = JSON.stringify(shown);
  return (
    <fieldset class="row" aria-label="Examples">
      {Object.entries(of).map(([label, example]) => (
        <button
          key={label}
          type="button"
          class="small"
          aria-pressed={JSON.stringify(example) === key}
          onClick={() => onChoose(example)}
        >
          {label}
        </button>
      ))}
      {children}
    </fieldset>
  );
}
