import type { ComponentChildren, JSX } from "preact";

/** The widths at which a chart is drawn. The style sheet shows the one that suits the space. */
export const CHART_WIDTHS = { wide: 580, narrow: 330 } as const;

export interface FigureOptions {
  readonly caption?: ComponentChildren;
  /** With a file name (no extension), the figure gets a button that saves it as a standalone SVG. */
  readonly filename?: string;
}

interface FigureProps extends FigureOptions {
  /** What the figure shows, to tell its button from the others. */
  readonly title: string;
  /** The first `svg` among them, which needs a `viewBox`, is the one that is saved. */
  readonly children: ComponentChildren;
}

/** A drawing with its caption and its download button. The layout's script makes the button work. */
export function Figure({ title, caption, filename, children }: FigureProps): JSX.Element {
  return (
    <figure class="figure">
      {children}
      {(caption || filename) && (
        <figcaption>
          <span>{caption}</span>
          {filename && (
            <button
              type="button"
              class="quiet small"
              data-svg={filename}
              aria-label={`Save SVG: ${title}`}
              data-pagefind-ignore
            >
              Save SVG
            </button>
          )}
        </figcaption>
      )}
    </figure>
  );
}

/** The width of text at a font size, near enough to lay out a drawing where nothing can be measured. */
export const textWidth = (text: string, size: number): number => [...text].length * size * 0.58;
