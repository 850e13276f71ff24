import type { JSX } from "preact";
import { listAgents } from "../../../src/formats/display.ts";
import { type ClassTable, DECIMALS } from "../../../src/studies/catalog/entry.ts";
import { between, type WelfareName } from "../../../src/studies/catalog/scope.ts";
import { ClassTag } from "../../components/chart/marks.tsx";
import { formulaOf, WELFARE_NAMES, welfarePhrase } from "../data/names.ts";
import { NumberTable } from "../page/number-table.tsx";

interface DesignTablesProps {
  readonly welfare: WelfareName;
  readonly tables: readonly ClassTable[];
}

/** An optimal design, with a row for each class. */
export function DesignTables({ welfare, tables }: DesignTablesProps): JSX.Element {
  const counts = between(1, Math.max(...tables.map(({ utility }) => utility.length)));
  return (
    <div class="card">
      <h3>
        {WELFARE_NAMES[welfare]} <span class="formula">{formulaOf(welfare)}</span>
      </h3>
      <NumberTable
        label={`Optimal tables under ${welfarePhrase(welfare)}`}
        head={["Class", "Agents", ...counts.map((count) => `f(${count})`)]}
        rows={tables.map(({ agents, utility }, index) => [
          <ClassTag key={index} index={index} />,
          listAgents(agents.map(String)),
          ...counts.map((count) => utility[count - 1]?.toFixed(DECIMALS).replace("-", "−")),
        ])}
      />
    </div>
  );
}
