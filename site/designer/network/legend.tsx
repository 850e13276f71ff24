/** What the colours mean, the classes as they stand, and the keys. */
import type { JSX } from "preact";
import { listAgents, plural, shorten } from "../../../src/formats/display.ts";
import { countLinks, type Network } from "../../../src/model/network.ts";
import { ClassTag } from "../../components/chart/marks.tsx";
import { classesOf, type Sketch } from "../state/sketch.ts";
import { KEYS } from "./canvas-keys.ts";
import type { View } from "./sketch-editor.tsx";

interface LegendProps {
  readonly network: Network | null;
  readonly sketch: Sketch;
  readonly view: View;
  /** Whether the agents have names and an order of their own, which a network of classes cannot keep. */
  readonly named: boolean;
}

const MOST_LISTED = 12;

/** A class and some agents: "C2 = {2, 3}". */
export function Members({ index, names }: { readonly index: number; readonly names: readonly string[] }): JSX.Element {
  const listed = listAgents(
    names.map((name) => shorten(name, 16)),
    4,
  );
  return (
    <>
      <ClassTag index={index} /> {`= {${listed}}`}
    </>
  );
}

function Classes({ network, sketch }: { readonly network: Network; readonly sketch: Sketch }): JSX.Element {
  const { agents, classes } = network;
  const classOfVertex = sketch.level === "classes" ? classesOf(sketch, network) : [];
  const drawnAs = (index: number): string =>
    sketch.vertices.flatMap(({ name }, at) => (classOfVertex[at] === index ? [name] : [])).join(" and ");
  return (
    <ul class="classes" aria-label="Classes">
      {classes.slice(0, MOST_LISTED).map(({ members }, index) => (
        <li key={index}>
          <Members index={index} names={members.map((agent) => agents[agent])} />
          {drawnAs(index) && `, drawn as ${shorten(drawnAs(index), 30)}`}
        </li>
      ))}
      {classes.length > MOST_LISTED && (
        <li>and {plural(classes.length - MOST_LISTED, "more class", "more classes")}</li>
      )}
    </ul>
  );
}

export const sizeOf = (network: Network): string =>
  `${plural(network.agents.length, "agent")}, ${plural(countLinks(network), "link")}, ${plural(network.classes.length, "class", "classes")}`;

export function Legend({ network, sketch, view, named }: LegendProps): JSX.Element {
  const own = view === "drawing" ? "A loop" : "A tick on the diagonal";
  return (
    <div class="legend">
      {network && <Classes network={network} sketch={sketch} />}
      <p>
        {sketch.level === "agents"
          ? "Every agent observes itself. Agents that observe alike and are observed alike form a class, with one colour and one table."
          : `When one class observes another, each of its members observes each of the other’s. ${own} says that a class’s members observe each other.`}
      </p>
      {sketch.level === "classes" && named && (
        <p class="note">
          An edit to the classes renames the agents 1, 2, 3, … in class order. Undo brings the names back.
        </p>
      )}
      {view === "drawing" && (
        <details class="keys">
          <summary>Keyboard</summary>
          <ul id="canvas-keys">
            {KEYS.map(([keys, action]) => (
              <li key={keys}>
                <kbd>{keys}</kbd> {action}
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
