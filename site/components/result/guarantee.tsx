import type { ComponentChildren, JSX } from "preact";
import { describeResult } from "../../../src/formats/describe.ts";
import { formatLower, formatUpper } from "../../../src/formats/display.ts";
import type { Result } from "../../../src/model/result.ts";

/** The price of anarchy as a number and a sentence, with its status and its bounds. */
export function Guarantee({
  result,
  children,
}: {
  readonly result: Result;
  readonly children: ComponentChildren;
}): JSX.Element {
  const { poa, summary } = describeResult(result);
  const { kind, status, bounds } = result;
  const exact = status === "optimal";
  return (
    <section class="card guarantee whole-row">
      <div>
        <h2 class="eyebrow">Price of anarchy</h2>
        <p class={exact ? "stat" : "stat range"} data-poa={result.poa}>
          {poa}
        </p>
        <p class="small muted">Higher is better; 1 is no loss.</p>
      </div>
      <div class="stack">
        <p class="summary">{summary}</p>
        <p class="row small muted">
          <span class={`badge ${exact ? "good" : "warn"}`}>
            {exact ? (kind === "design" ? "Optimal" : "Exact") : "Bounded"}
          </span>
          <span>
            Proved: {formatLower(bounds.lower, 7)} ≤ PoA ≤ {formatUpper(bounds.upper, 7)}
          </span>
        </p>
        {children}
      </div>
    </section>
  );
}
