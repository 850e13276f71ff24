import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { listAgents } from "../../../src/formats/display.ts";
import type { Result } from "../../../src/model/result.ts";
import { describeFunction, welfareValues } from "../../../src/model/welfare.ts";
import { Chart } from "../chart/chart.tsx";
import { ClassTag } from "../chart/marks.tsx";
import { Scroll } from "../controls/scroll.tsx";
import type { Point } from "../network/layout.ts";
import { NetworkDrawing } from "../network/network-drawing.tsx";
import { sizeOf } from "../network/networks.ts";
import { pointsFor } from "../network/places.ts";
import { type Selection, type Shown, shownOf } from "./shown.ts";

/** With more classes than this, the tables' list says who is in each. */
const MOST_LISTED = 12;

/** The most counts of users that the welfare's plot shows. */
const MOST_PLOTTED = 100;

function Classes({ result: { classes }, names }: Shown): JSX.Element {
  return (
    <Scroll label="The classes">
      <table class="compact">
        <thead>
          <tr>
            <th scope="col">Class</th>
            <th scope="col">Agents</th>
            <th scope="col">Each observes</th>
          </tr>
        </thead>
        <tbody>
          {classes.map(({ agents, observes }, index) => {
            const others = observes.filter((other) => other !== index).map((other) => names[other]);
            const own = agents.length > 1 && observes.includes(index) ? ["its own class"] : [];
            return (
              <tr key={index}>
                <th scope="row">
                  <ClassTag index={index} name={names[index]} />
                </th>
                <td class="names">{listAgents(agents, 12)}</td>
                <td class="names">{[...own, ...others].join(", ") || "only itself"}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroll>
  );
}

interface ResultNetworkProps extends Selection {
  readonly result: Result;
  readonly positions?: readonly Point[];
}

/** The problem that a result answers: the network drawn, the members of its classes, and w. */
export function ResultNetwork({ result, positions, ...selection }: ResultNetworkProps): JSX.Element {
  const shown = shownOf(result);
  const { network, names, marked } = shown;
  const { problem } = result;
  const points = useMemo(() => pointsFor(problem.network, network, positions), [result, positions]);
  const w = welfareValues(problem.welfare, network.agents.length).slice(1, MOST_PLOTTED + 1);
  return (
    <section class="card stack result-network">
      <h2>The network and its welfare</h2>
      <NetworkDrawing
        {...{ network, names, marked, ...selection }}
        positions={points}
        caption={`${sizeOf(network)}. Select an agent to see its table.`}
        filename="network"
      />
      {names.length <= MOST_LISTED && <Classes {...shown} />}
      <Chart
        title="The welfare of a resource"
        x={{ label: "Users of a resource, j", integer: true }}
        y={{ label: "Welfare per unit of value, w(j)", zero: true }}
        series={[{ label: "w", points: w.map((value, at) => [at + 1, value]), color: "var(--muted)" }]}
        height={80}
        caption={describeFunction(problem.welfare)}
        filename="welfare"
      />
    </section>
  );
}
