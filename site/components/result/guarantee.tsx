import type { JSX } from "preact";
import { describeResult } from "../../../src/formats/describe.ts";
import type { Result } from "../../../src/model/result.ts";

/** The price of anarchy as a number and as a sentence. */
export function Guarantee({ result }: { readonly result: Result }): JSX.Element {
  const { poa, summary } = describeResult(result);
  const { kind, status } = result;
  const closed = status === "optimal";
  return (
    <div class="guarantee">
      <h2 class="eyebrow">Price of anarchy</h2>
      <p class="figures">
        <span class={closed ? "stat" : "stat range"} data-poa={result.poa}>
          {poa}
        </span>
        <span class={`badge ${closed ? "good" : "warn"}`}>
          {closed ? (kind === "design" ? "Optimal" : "Tight") : "Bounded"}
        </span>
        <span class="hint">Higher is better; 1 is no loss.</span>
      </p>
      <p class="summary">{summary}</p>
    </div>
  );
}
