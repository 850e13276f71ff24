import type { JSX } from "preact";
import { formatPoa } from "../../../src/formats/display.ts";
import { PAPER_AGENTS, type Panel, type PanelRow, sweepOf } from "../../../src/studies/catalog/paper.ts";
import type { Rule } from "../../../src/studies/catalog/scope.ts";
import { fragmentOf } from "../../client/link.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { formulaOf, RULE_NAMES, SHORT_RULE_NAMES } from "../data/names.ts";
import { problemUrl } from "../entry/values-table.tsx";
import { NumberTable } from "../page/number-table.tsx";
import { familyAxis, POA_AXIS } from "./axes.ts";

interface PaperPanelProps {
  readonly title: string;
  readonly filename: string;
  readonly panel: Panel;
  readonly rows: readonly PanelRow[];
}

/** One panel of the paper's figures, with its numbers. */
export function PaperPanel({ title, filename, panel, rows }: PaperPanelProps): JSX.Element {
  const { failure, welfare, rule } = panel;
  const kept = rule === "full-information";
  const link = (affected: number, value: number, which: Rule): JSX.Element => (
    <a href={problemUrl({ type: failure, agents: PAPER_AGENTS, affected }, welfare, which)}>{formatPoa(value)}</a>
  );
  return (
    <div class="card">
      <h3>{title}</h3>
      <div class="grid pair">
        <Chart
          title={title}
          x={familyAxis(failure)}
          y={POA_AXIS}
          height={340}
          series={[
            {
              label: kept ? "Designed again" : RULE_NAMES.optimal,
              points: rows.map(({ affected, optimal }) => [affected, optimal] as const),
            },
            {
              label: kept ? "Keeping f*" : RULE_NAMES[rule],
              points: rows.map(({ affected, fixed }) => [affected, fixed] as const),
              dashed: true,
            },
          ]}
          caption={`${PAPER_AGENTS} agents, ${formulaOf(welfare)}.`}
          filename={filename}
        />
        <NumberTable
          label={`Numbers of ${title}`}
          head={["κ", kept ? "Designed again" : "Optimal", kept ? "Keeping f*" : SHORT_RULE_NAMES[rule], "Gap"]}
          rows={rows.map(({ affected, optimal, fixed, gap }) => [
            affected,
            link(affected, optimal, "optimal"),
            link(affected, fixed, rule),
            formatPoa(gap),
          ])}
        />
      </div>
      <p>
        <a class="button small" href={`/sweep/${fragmentOf(sweepOf(panel))}`}>
          Open as a sweep<span class="visually-hidden">: {title}</span>
        </a>
      </p>
    </div>
  );
}
