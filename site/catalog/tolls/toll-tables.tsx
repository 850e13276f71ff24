/** The prices of anarchy of the four rules for tolls. Each value opens its problem in the designer. */
import type { JSX } from "preact";
import { DRIVERS, TOLL_RULES, type TollEntry, type TollRule, tollRequest } from "../../../src/studies/catalog/tolls.ts";
import { designerUrl } from "../../client/link.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { NumberTable } from "../page/number-table.tsx";

const TOLL_NAMES: Readonly<Record<TollRule, string>> = {
  none: "No toll",
  optimal: "Optimal toll",
  constant: "Constant toll",
  marginal: "Marginal toll",
};

/** Three decimals while the value is small, as tolls are published, and none once it is huge. */
export function formatRatio(value: number): string {
  const decimals = value < 1000 ? 3 : value < 1e5 ? 2 : 0;
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

interface TollTableProps {
  readonly label: string;
  readonly entries: readonly TollEntry[];
  /** What tells the rows apart. */
  readonly by: "degree" | "blind";
}

export function TollTable({ label, entries, by }: TollTableProps): JSX.Element {
  return (
    <NumberTable
      label={label}
      head={[by === "degree" ? "Degree" : "Blind", ...TOLL_RULES.map((rule) => TOLL_NAMES[rule])]}
      rows={entries.map((entry) => [
        entry[by],
        ...TOLL_RULES.map((rule) => (
          <a key={rule} href={designerUrl(tollRequest(entry, rule))}>
            {entry[rule] === entry.optimal ? <b>{formatRatio(entry[rule])}</b> : formatRatio(entry[rule])}
          </a>
        )),
      ])}
    />
  );
}

/** The entries of one degree, against the number of blind drivers. */
export function BlindDrivers({ entries }: { readonly entries: readonly TollEntry[] }): JSX.Element {
  const [{ degree }] = entries;
  return (
    <section class="card">
      <h3 id={`degree-${degree}`}>Latencies of degree {degree}</h3>
      <div class="grid pair">
        <Chart
          title={`The price of anarchy of four tolls against the number of blind drivers, at degree ${degree}`}
          x={{ label: `Blind drivers, of ${DRIVERS}`, integer: true }}
          y={{ label: "Price of anarchy (lower is better)", log: true }}
          height={320}
          series={TOLL_RULES.map((rule) => ({
            label: TOLL_NAMES[rule],
            points: entries.map((entry) => [entry.blind, entry[rule]] as const),
            dashed: rule !== "optimal",
          }))}
          filename={`tolls-degree-${degree}`}
        />
        <TollTable label={`Tolls with blind drivers, degree ${degree}`} entries={entries} by="blind" />
      </div>
    </section>
  );
}
