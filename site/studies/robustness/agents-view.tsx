import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { listAgents, plural } from "../../../src/formats/display.ts";
import { coarsen } from "../../../src/model/classes.ts";
import { effectOf } from "../../../src/studies/robustness/effect.ts";
import { cutBy, withFailed } from "../../../src/studies/robustness/failures.ts";
import type { Robustness } from "../../../src/studies/robustness/schema.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { NetworkDrawing, suitsClasses } from "../../components/network/network-drawing.tsx";
import { Figures } from "../figures.tsx";
import { Slider } from "../slider.tsx";
import { RatingTable } from "./rating-table.tsx";
import { describeBounds, describeChange, plotOf } from "./ratings.tsx";
import type { ViewProps } from "./study.ts";

/** The number of failed agents at which a redesign is proved to gain most, or −1 if it never is. */
function widestGap({ rows }: Robustness): number {
  const gaps = rows.map(({ bounds: { kept, redesigned } }) =>
    effectOf(kept, redesigned) === "helps" ? redesigned.lower - kept.upper : 0,
  );
  const widest = Math.max(...gaps);
  return widest > 0 ? gaps.indexOf(widest) : -1;
}

function summarise({ failures, rows, status }: Robustness, widest: number): string {
  if (widest < 0) {
    return status === "optimal"
      ? "A redesign never gains anything: the kept tables stay optimal."
      : "The bounds do not show that a redesign gains anything.";
  }
  const { kept, redesigned } = rows[widest].bounds;
  return `A redesign ${status === "optimal" ? "gains" : "is proved to gain"} most with ${plural(widest, `${failures} agent`)}: it lifts the price of anarchy from ${describeBounds(kept)} to ${describeBounds(redesigned)}.`;
}

/** A small network is drawn whole, with the lost links marked. A large one is drawn as the classes that remain. */
function Remains({ answer, network, positions, count }: ViewProps & { readonly count: number }): JSX.Element {
  const failed = useMemo(() => {
    const names = new Set(answer.rows[count].failed);
    return new Set([...network.agents.keys()].filter((agent) => names.has(network.agents[agent])));
  }, [answer, network, count]);
  if (suitsClasses(network) || network.agents.length > 30) {
    return <NetworkDrawing network={coarsen(withFailed(network, answer.failures, failed))} asClasses />;
  }
  const lost = cutBy(answer.failures, failed);
  return (
    <NetworkDrawing
      network={network}
      positions={positions}
      linkStyle={(from, to) => (lost(from, to) ? { color: "var(--bad)", dashed: true, weight: 0.7 } : undefined)}
      caption="Dashed links are lost."
    />
  );
}

/** Agents that fail one after another. */
export function AgentsView(props: ViewProps): JSX.Element {
  const { answer } = props;
  const { failures, intact, rows } = answer;
  const widest = widestGap(answer);
  const [count, setCount] = useState(widest < 0 ? Math.min(1, rows.length - 1) : widest);
  const { failed, bounds } = rows[count];
  const subject = failures === "blind" ? "Blind agents" : "Isolated agents";
  return (
    <>
      <p class="finding">{summarise(answer, widest)}</p>
      <Chart
        title={`The price of anarchy as agents become ${failures}, with the tables kept and redesigned`}
        x={{ label: subject, integer: true }}
        y={{ label: "Price of anarchy (higher is better)", zero: true }}
        {...plotOf(rows, 0)}
        filename="robustness"
      />
      <div class="grid halves-of-study">
        <div class="stack">
          <h3>One step at a time</h3>
          <Slider
            label={subject}
            text={count > 0 ? `${count} (${count > 1 ? "agents" : "agent"} ${listAgents(failed, 4)})` : "none"}
            value={count}
            max={rows.length - 1}
            onInput={setCount}
          />
          <Figures
            of={{
              "Tables kept": describeBounds(bounds.kept),
              Redesigned: describeBounds(bounds.redesigned),
              "A redesign gains": describeChange(bounds.kept, bounds.redesigned),
            }}
          />
        </div>
        <Remains {...props} count={count} />
      </div>
      <RatingTable
        subject={subject}
        intact={intact}
        rows={rows.slice(1).map((row) => ({ ...row, label: listAgents(row.failed, 4) }))}
      />
    </>
  );
}
