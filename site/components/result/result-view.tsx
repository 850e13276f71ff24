import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Result } from "../../../src/model/result.ts";
import type { Point } from "../network/layout.ts";
import { networkOfResult } from "../network/networks.ts";
import { CertificateCheck } from "./certificate.tsx";
import { Classes } from "./classes.tsx";
import { Comparison } from "./comparison.tsx";
import { Downloads } from "./downloads.tsx";
import { Guarantee } from "./guarantee.tsx";
import { Onward } from "./onward.tsx";
import { Citation, Reproduce } from "./reproduce.tsx";
import "./result.css";
import { UtilityTables } from "./tables.tsx";
import { WorstCase } from "./worst-case.tsx";

export interface ResultViewProps {
  readonly result: Result;
  /** Where the person drew each agent. */
  readonly positions?: readonly Point[];
  /** In the designer it leaves out the way there. */
  readonly inDesigner?: boolean;
}

let resultsShown = 0;

/** Everything about one result. It is the same in the designer and at `/d/{id}`. */
export function ResultView({ result, positions, inDesigner }: ResultViewProps): JSX.Element {
  const network = useMemo(() => networkOfResult(result), [result]);
  // Keys drop what the parts found out about the last result. Moving an agent redraws the network alone.
  const [guarantee, rest] = useMemo(() => {
    const serial = ++resultsShown;
    return [
      <Guarantee key="guarantee" result={result}>
        <Onward result={result} inDesigner={inDesigner} />
      </Guarantee>,
      <>
        <UtilityTables result={result} />
        <Comparison key={`comparison ${serial}`} result={result} network={network} />
        <WorstCase result={result} />
        <CertificateCheck key={`check ${serial}`} result={result} />
        <Downloads key={`downloads ${serial}`} result={result} />
        <Reproduce result={result} />
        <Citation result={result} />
      </>,
    ];
  }, [result, network, inDesigner]);
  return (
    <div class="result">
      <div class="result-parts">
        {guarantee}
        <Classes result={result} network={network} positions={positions} />
        {rest}
      </div>
    </div>
  );
}
