import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Result } from "../../../src/model/result.ts";
import { fragmentOf } from "../../client/link.ts";

/** The other tools, opened on the same problem. */
export function Onward({
  result,
  inDesigner,
}: {
  readonly result: Result;
  readonly inDesigner?: boolean;
}): JSX.Element {
  const fragment = useMemo(() => fragmentOf(result.problem), [result]);
  if (!fragment) return <p class="hint">This problem is too long for a link to the other tools.</p>;
  return (
    <p class="row">
      {!inDesigner && (
        <a class="button primary" href={`/designer/${fragment}`}>
          Open in the designer
        </a>
      )}
      <a class="button" href={`/robustness/${fragment}`}>
        What if agents fail?
      </a>
    </p>
  );
}
