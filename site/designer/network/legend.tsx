/** What the colours and the marks mean, the classes as they stand, and the keys. */
import type { JSX } from "preact";
import { plural } from "../../../src/formats/display.ts";
import { Members } from "../../components/network/members.tsx";
import type { Reading } from "../state/draft.ts";
import type { Sketch } from "../state/sketch.ts";
import { KEYS } from "./canvas-keys.ts";
import type { View } from "./sketch-editor.tsx";

interface LegendProps {
  readonly reading: Reading;
  readonly sketch: Sketch;
  readonly view: View;
  /** Whether the agents have names and an order of their own, which a network of classes cannot keep. */
  readonly named: boolean;
  /** Whether the drawing marks the agents of the worst case. */
  readonly marks: boolean;
}

const MOST_LISTED = 8;

export function Legend({ reading: { network, names }, sketch, view, named, marks }: LegendProps): JSX.Element {
  const own = view === "drawing" ? "A loop" : "A tick on the diagonal";
  return (
    <div class="legend">
      {network && (
        <ul class="classes" aria-label="Classes">
          {names.length > MOST_LISTED ? (
            <li>Each of the {plural(names.length, "class", "classes")} has one table.</li>
          ) : (
            network.classes.map(({ members }, index) => (
              <li key={index}>
                <Members index={index} name={names[index]} agents={members.map((agent) => network.agents[agent])} />
              </li>
            ))
          )}
          {marks && view === "drawing" && <li class="marked-key">In the worst case</li>}
        </ul>
      )}
      <details class="keys">
        <summary>Help</summary>
        <p>
          {sketch.level === "agents"
            ? "Every agent observes itself. Agents that observe alike and are observed alike form a class, with one colour and one table. Select an agent or a link to change it."
            : `When one class observes another, each of its members observes each of the other’s. ${own} says that a class’s members observe each other.`}
        </p>
        {view === "drawing" && (
          <ul id="canvas-keys">
            {KEYS.map(([keys, action]) => (
              <li key={keys}>
                <kbd>{keys}</kbd> {action}
              </li>
            ))}
          </ul>
        )}
      </details>
      {sketch.level === "classes" && named && (
        <p class="note">
          An edit to the classes renames the agents 1, 2, 3, … in class order. Undo brings the names back.
        </p>
      )}
    </div>
  );
}
