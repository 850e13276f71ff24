/** The parts of a result that are one click away. A page fetches them after it has shown the tables. */
import type { JSX } from "preact";
import type { Point } from "../network/layout.ts";
import { CertificateCheck } from "./certificate.tsx";
import { Downloads } from "./downloads.tsx";
import { OtherRules } from "./other-rules.tsx";
import { Citation, Reproduce } from "./reproduce.tsx";
import type { Selection, Shown } from "./shown.ts";
import { WorstCase } from "./worst-case.tsx";

interface DetailProps extends Selection {
  readonly shown: Shown;
  readonly positions?: readonly Point[];
}

/** By their tabs. The keys drop what a part found out about the last result. */
export const DETAILS = {
  "Worst case": (props) => <WorstCase {...props} />,
  "Other rules": ({ shown }) => <OtherRules key={shown} result={shown.result} />,
  Proof: ({ shown }) => <CertificateCheck key={shown} result={shown.result} />,
  Downloads: (props) => <Downloads key={props.shown} {...props} />,
  Cite: ({ shown: { result } }) => (
    <>
      <Citation result={result} />
      <Reproduce result={result} />
    </>
  ),
} satisfies Record<string, (props: DetailProps) => JSX.Element>;
