import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber, listAgents, percentAtMost } from "../../../src/formats/display.ts";
import type { Certificate, Result } from "../../../src/model/result.ts";
import { Chart } from "../chart/chart.tsx";
import { ClassTag, className } from "../chart/marks.tsx";
import { Scroll } from "../controls/scroll.tsx";
import { GameDrawing } from "./game-drawing.tsx";
import { pictureOfGame } from "./game-picture.ts";
import { type Choice, type Incentive, incentivesOf } from "./incentives.ts";
import { Panel } from "./panel.tsx";

interface WorstCaseProps {
  readonly result: Result;
}

/** The chart of holdings ends where they fall below this share of the largest. */
const VISIBLE = 1e-3;

function Utilities({ incentives }: { readonly incentives: readonly Incentive[] }): JSX.Element {
  return (
    <Scroll label="Utilities in the worst-case game" maxHeight="16.5rem">
      <table>
        <thead>
          <tr>
            <th scope="col">An agent of</th>
            <th scope="col" class="number">
              Utility now
            </th>
            <th scope="col" class="number">
              If it switches
            </th>
          </tr>
        </thead>
        <tbody>
          {incentives.map(({ stays, switches }, index) => (
            <tr key={index}>
              <th scope="row">
                <ClassTag index={index} />
              </th>
              <td class="number">{formatNumber(stays.utility)}</td>
              <td class="number">{formatNumber(switches.utility)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

function Holdings({ incentives }: { readonly incentives: readonly Incentive[] }): JSX.Element {
  const [chosen, choose] = useState(Infinity);
  const counts = incentives.map(({ stays }) => stays.held.filter((value) => value > 0).length);
  const index = chosen < incentives.length ? chosen : counts.indexOf(Math.max(...counts));
  const { stays, switches } = incentives[index];
  const least = VISIBLE * Math.max(...stays.held, ...switches.held);
  const end = 2 + stays.held.findLastIndex((value, at) => Math.max(value, switches.held[at]) > least);
  const points = ({ held }: Choice): [number, number][] => held.slice(0, end).map((value, at) => [at + 1, value]);
  return (
    <div class="stack">
      {incentives.length > 1 && (
        <label class="row small">
          Show an agent of
          <select value={index} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
            {incentives.map((_, at) => (
              <option key={at} value={at}>
                {className(at)}
              </option>
            ))}
          </select>
        </label>
      )}
      <Chart
        title={`What an agent of ${className(index)} holds in each of its actions`}
        x={{ label: "Users that it sees on a resource, s", integer: true }}
        y={{ label: "Value of such resources", zero: true }}
        series={[
          { label: "Now", points: points(stays), mark: index, draw: "line" },
          { label: "If it switches", points: points(switches), mark: index, draw: "points", dashed: true },
        ]}
        height={140}
        filename="worst-case-holdings"
      />
    </div>
  );
}

function Game({ result, tuples }: WorstCaseProps & Pick<Certificate, "tuples">): JSX.Element {
  const { picture, incentives } = useMemo(
    () => ({
      picture: pictureOfGame(result),
      incentives: incentivesOf(result.classes, tuples),
    }),
    [result, tuples],
  );
  const [equilibrium, optimum] = picture.welfare.map((welfare) => formatNumber(welfare));
  return (
    <>
      <p>
        In this game each agent has two actions. When all take the first, the welfare is {equilibrium}. When all take
        the second, it is {optimum}. Yet no agent gains by switching alone, so{" "}
        {result.kind === "design" ? "no design guarantees" : "these tables cannot guarantee"} more than{" "}
        {percentAtMost(result.bounds.upper)}.
      </p>
      <GameDrawing picture={picture} filename="worst-case-game" />
      <div class="halves incentives">
        <div class="stack">
          <h3>Why nobody switches</h3>
          <p>
            {result.kind === "design"
              ? "An agent's two actions hold the same value at every count of users that it can see: in the chart, the marks lie on the line. A table can only weigh those counts, so every table leaves it indifferent."
              : "An agent's utility is the value that it holds at each count of users, as in the chart, weighed by its table. Switching never gives more."}{" "}
            <a href="/theory/worst-case-game/">Read the theory</a>.
          </p>
          <Utilities incentives={incentives} />
        </div>
        <Holdings incentives={incentives} />
      </div>
    </>
  );
}

/** The game that proves the upper bound. */
export function WorstCase({ result }: WorstCaseProps): JSX.Element {
  const idle = result.classes.filter(({ utility }) => utility[0] <= 0).flatMap(({ agents }) => agents);
  const exact = result.status === "optimal";
  const title = !exact
    ? "The worst game found"
    : result.kind === "design"
      ? "Why no design does better"
      : "The worst case";
  return (
    <Panel title={title} wide>
      {result.certificate ? (
        <Game result={result} tuples={result.certificate.tuples} />
      ) : (
        <p>
          f(1) is not positive for {idle.length > 1 ? "agents" : "agent"} {listAgents(idle)}. Take a game with one
          resource, which only such an agent can reach. It gains nothing by using it, so leaving it unused is an
          equilibrium, with no welfare at all.
        </p>
      )}
    </Panel>
  );
}
