import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber, listAgents, plural } from "../../../src/formats/display.ts";
import { range } from "../../../src/model/network.ts";
import type { Result } from "../../../src/model/result.ts";
import { Chart, type Series } from "../chart/chart.tsx";
import type { FigureOptions } from "../chart/figure.tsx";
import { ClassTag, className } from "../chart/marks.tsx";
import { Scroll } from "../controls/scroll.tsx";
import { MOST_CLASSES } from "./classes.tsx";
import { Panel } from "./panel.tsx";

type Tables = readonly (readonly number[])[];

/** Entries shown before the person asks for all. */
const FIRST_ENTRIES = 50;

/** An entry this small beside its table's f(1) is the solver's rounding of zero. */
const NOISE = 1e-12;

export const tablesOf = ({ classes, kind }: Result): Tables =>
  classes
    .slice(0, MOST_CLASSES)
    .map(({ utility }) => utility.map((f) => (kind === "design" && Math.abs(f) < NOISE * utility[0] ? 0 : f)));

/** Past this many entries the chart spreads the first ones out, since they differ most. */
const MOST_LINEAR = 60;

/** The classes whose tables agree to the digits shown, so that no line hides another. */
function alike(tables: Tables): number[][] {
  const sets = new Map<string, number[]>();
  tables.forEach((table, index) => {
    const key = table.map((f) => f.toPrecision(6)).join();
    sets.set(key, [...(sets.get(key) ?? []), index]);
  });
  return [...sets.values()];
}

export function TablesChart({ tables, ...options }: { tables: Tables; height?: number } & FigureOptions): JSX.Element {
  const log = tables.some(({ length }) => length > MOST_LINEAR);
  const series = alike(tables).map((classes): Series => {
    const all = classes.length > 1 && classes.length === tables.length && tables.length < MOST_CLASSES;
    return {
      label: all ? "Every class" : listAgents(classes.map(className), 4),
      mark: classes[0],
      points: tables[classes[0]].map((f, at) => [at + 1, f]),
    };
  });
  return (
    <Chart
      title="The utility table of each class"
      x={{ label: "Users that an agent sees on a resource, s", integer: true, log }}
      y={{ label: "Utility per unit of value, f(s)", zero: true }}
      series={series}
      legend={tables.length > 1}
      {...options}
    />
  );
}

/** The longer of the two directions runs down the page. */
function Numbers({ tables, entries }: { readonly tables: Tables; readonly entries: number }): JSX.Element {
  const classes = tables.map((_, index) => <ClassTag key={index} index={index} />);
  const counts = range(entries, 1).map((s) => <>f({s})</>);
  const plain = tables.flat().every((f) => f === 0 || (Math.abs(f) >= 0.005 && Math.abs(f) < 1000));
  const format = (f: number): string => (plain ? f.toFixed(4).replace("-", "−") : formatNumber(f));
  const byClass = entries <= Math.max(6, tables.length);
  const [rows, columns] = byClass ? [classes, counts] : [counts, classes];
  return (
    <Scroll label="The tables as numbers" maxHeight="16.5rem">
      <table>
        <thead>
          <tr>
            <th scope="col">{byClass ? "Class" : "Entry"}</th>
            {columns.map((heading, at) => (
              <th key={at} scope="col" class="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((heading, row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {columns.map((_, column) => {
                const f = byClass ? tables[row][column] : tables[column][row];
                return (
                  <td key={column} class="number">
                    {f !== undefined && format(f)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

/** The utility tables as a chart and as numbers. */
export function UtilityTables({ result }: { readonly result: Result }): JSX.Element {
  const [expanded, expand] = useState<Result | null>(null);
  const tables = tablesOf(result);
  const longest = Math.max(...tables.map(({ length }) => length));
  const entries = expanded === result ? longest : Math.min(longest, FIRST_ENTRIES);
  return (
    <Panel title="The utility tables" wide>
      <div class="halves">
        <TablesChart
          tables={tables}
          filename="utility-tables"
          caption="On each resource that it uses, an agent earns the resource's value times f(s), where s counts the users that it sees there, itself included."
        />
        <div class="stack">
          <Numbers tables={tables} entries={entries} />
          {entries < longest && (
            <p>
              <button type="button" class="small" onClick={() => expand(result)}>
                Show all {plural(longest, "entry", "entries")}
              </button>
            </p>
          )}
          <p class="hint">
            These are rounded. The guarantee is for the full digits in the downloads.
            {result.kind === "design" && " Other tables may be as good, and scaling a class's table changes nothing."}
          </p>
        </div>
      </div>
    </Panel>
  );
}
