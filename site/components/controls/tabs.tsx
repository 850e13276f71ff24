import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import "./tabs.css";

export interface Tab {
  readonly label: string;
  /** Called only while the tab is open or the page is printed. */
  readonly content: () => ComponentChildren;
  /** It is of no use on paper. */
  readonly screenOnly?: boolean;
}

interface TabsProps {
  readonly label: string;
  readonly tabs: readonly Tab[];
  /** The label of the open tab. If there is none such, the first is open. */
  readonly open?: string;
  readonly onOpen: (label: string) => void;
}

/** A part that first appears on paper has missed the event, and reads this. */
let onPaper = false;

/** Whether the page is being printed, so that what is folded away can be shown. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(onPaper);
  useEffect(() => {
    const listening = new AbortController();
    const follow = ({ type }: Event): void => {
      onPaper = type === "beforeprint";
      setPrinting(onPaper);
    };
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return printing;
}

/** One panel at a time on screen, and each under its own heading on paper. */
export function Tabs({ label, tabs, open, onOpen }: TabsProps): JSX.Element {
  const id = useId();
  const printing = usePrinting();
  const current = Math.max(
    0,
    tabs.findIndex((tab) => tab.label === open),
  );
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const next = { ArrowLeft: current + tabs.length - 1, ArrowRight: current + 1 }[key];
    if (next === undefined) return;
    onOpen(tabs[next % tabs.length].label);
    document.getElementById(`${id}-${next % tabs.length}`)?.focus();
  };
  return (
    <div class="tabs">
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab, at) => (
          <button
            key={tab.label}
            id={`${id}-${at}`}
            type="button"
            role="tab"
            aria-selected={at === current}
            tabIndex={at === current ? 0 : -1}
            onClick={() => onOpen(tab.label)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      {tabs.map(
        ({ label, content, screenOnly }, at) =>
          (at === current || (printing && !screenOnly)) && (
            <section
              key={label}
              role="tabpanel"
              aria-labelledby={`${id}-${at}`}
              class={screenOnly ? "screen-only" : undefined}
            >
              <h2 class="print-only">{label}</h2>
              {content()}
            </section>
          ),
      )}
    </div>
  );
}
