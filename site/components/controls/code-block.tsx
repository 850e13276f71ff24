import type { JSX } from "preact";

interface CodeBlockProps {
  /** What the text is, such as "curl". */
  readonly label: string;
  readonly code: string;
}

/** Text to copy. The layout's script makes the button work. */
export function CodeBlock({ label, code }: CodeBlockProps): JSX.Element {
  return (
    <div class="code-block">
      <div>
        {label}
        <button type="button" class="quiet small" data-copy aria-live="polite" data-pagefind-ignore>
          Copy<span class="visually-hidden">: {label}</span>
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a block that scrolls must be reachable by keyboard */}
      <pre tabIndex={0}>
        <code>{code}</code>
      </pre>
    </div>
  );
}
