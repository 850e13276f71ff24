import type { JSX } from "preact";
import { describeWelfare } from "../../../src/formats/describe.ts";
import { listAgents, plural } from "../../../src/formats/display.ts";
import { countLinks, type Network } from "../../../src/model/network.ts";
import type { Result } from "../../../src/model/result.ts";
import { welfareValues } from "../../../src/model/welfare.ts";
import { Chart } from "../chart/chart.tsx";
import { ClassTag, className } from "../chart/marks.tsx";
import { Scroll } from "../controls/scroll.tsx";
import type { Point } from "../network/layout.ts";
import { NetworkDrawing } from "../network/network-drawing.tsx";
import { Panel } from "./panel.tsx";

interface ClassesProps {
  readonly result: Result;
  readonly network: Network;
  readonly positions?: readonly Point[];
}

/** Rows past these are left to the downloads. Only tables that guarantee nothing come with so many classes. */
export const MOST_CLASSES = 60;

/** The network drawn, the members of its classes, and w. */
export function Classes({ result: { classes, problem }, network, positions }: ClassesProps): JSX.Element {
  const placed = positions?.length === network.agents.length ? positions : undefined;
  const w = welfareValues(problem.welfare, network.agents.length).slice(1);
  const size = `${plural(network.agents.length, "agent")}, ${plural(countLinks(network), "link")}, ${plural(classes.length, "class", "classes")}.`;
  return (
    <Panel title="The network and its welfare" wide>
      <div class="halves">
        <NetworkDrawing network={network} positions={placed} caption={size} filename="network" />
        <div class="stack">
          <Scroll label="The classes" maxHeight="16.5rem">
            <table>
              <thead>
                <tr>
                  <th scope="col">Class</th>
                  <th scope="col">Agents</th>
                  <th scope="col">Each observes</th>
                </tr>
              </thead>
              <tbody>
                {classes.slice(0, MOST_CLASSES).map(({ agents, observes }, index) => {
                  const others = observes.filter((other) => other !== index).map(className);
                  const own = agents.length > 1 && observes.includes(index) ? ["its own class"] : [];
                  return (
                    <tr key={index}>
                      <th scope="row">
                        <ClassTag index={index} />
                      </th>
                      <td class="names">{listAgents(agents, 12)}</td>
                      <td>{listAgents([...own, ...others], 30) || "only itself"}</td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          </Scroll>
          {classes.length > MOST_CLASSES && (
            <p class="hint">This page lists the first {MOST_CLASSES} classes. The downloads hold them all.</p>
          )}
          <Chart
            title="The welfare of a resource"
            x={{ label: "Users of a resource, j", integer: true }}
            y={{ label: "Welfare per unit of value, w(j)", zero: true }}
            series={[{ label: "w", points: w.map((value, at) => [at + 1, value]), color: "var(--muted)" }]}
            height={100}
            caption={describeWelfare(problem.welfare)}
            filename="welfare"
          />
        </div>
      </div>
    </Panel>
  );
}
