import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../components/controls/message.ts";
import { useAddress, writeAddress } from "../address.ts";
import { ComputationStatus } from "../computation-status.tsx";
import { useComputation } from "../use-computation.ts";
import { SensorTable, WelfareChart } from "./charts.tsx";
import { Maps, Settings, Transport } from "./controls.tsx";
import { LinkTable } from "./link-table.tsx";
import { OwnGame } from "./own-game.tsx";
import { playFully } from "./play-fully.ts";
import { RulePanel, type View } from "./rule-panel.tsx";
import { momentsOf, playScene, RULES, type Run } from "./run.ts";
import { requestsOf, type Scene } from "./scene.ts";
import type { Tally } from "./tally.ts";
import { TallyCard } from "./tally-card.tsx";
import { usePlayback } from "./use-playback.ts";

/** How long a slider or a sensor must rest before its scene is played. */
const REST_MS = 150;

const STEP_MS = { "best-response": 800, "no-regret": 120 };

/** Scenes with the same key are the same game, though a sensor or the range may have moved a little. */
const keyOf = (scene: Scene): string => JSON.stringify(requestsOf(scene));

/** What was played when the site was built. */
export interface First {
  readonly first: Run;
  readonly tally: Tally;
}

/** The sensor application. */
export function Sensors({ first, tally }: First): JSX.Element {
  const [scene, setScene] = useState(first.scene);
  const [view, setView] = useState<View>("run");
  const [linkFault, setLinkFault] = useState("");
  const computation = useComputation(first);
  const run = computation.answer;
  const moments = useMemo(() => run.plays.map(({ trace }) => momentsOf(trace)), [run]);
  const last = Math.max(...moments.map(({ length }) => length)) - 1;
  const playback = usePlayback(run, last, STEP_MS[run.scene.dynamics]);
  const asked = useRef(keyOf(first.scene));
  const timer = useRef<ReturnType<typeof setTimeout>>();

  const play = (next: Scene): void => {
    asked.current = keyOf(next);
    setView("run");
    void computation.start((options) => playScene(next, (request) => playFully(request, options)));
  };
  const change = (next: Scene, record: boolean = true): void => {
    setScene(next);
    setLinkFault("");
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      if (record) void writeAddress(next, "replaceState");
      if (keyOf(next) !== asked.current) play(next);
    }, REST_MS);
  };
  useAddress(async (fragment) => {
    try {
      change(fragment ? (await import("./read-scene.ts")).readScene(fragment) : first.scene, false);
    } catch (error) {
      setLinkFault(messageOf(error));
    }
  });

  const editing = { scene, onChange: change };
  const behind = keyOf(scene) !== keyOf(run.scene);
  return (
    <div class="stack study">
      {linkFault && (
        <p class="note bad" role="alert">
          {linkFault}
        </p>
      )}
      <Maps {...editing} />
      <Settings {...editing} />
      <div class="stack arena" aria-busy={behind}>
        <div class="grid rules">
          {RULES.map(({ name }, rule) => (
            <RulePanel
              key={name}
              rule={rule}
              run={run}
              moments={moments[rule]}
              step={playback.step}
              view={view}
              {...editing}
            />
          ))}
        </div>
        <Transport {...editing} playback={playback} view={view} onView={setView} />
      </div>
      <div class="map-key">
        <p class="hint">
          Squares are sensors: drag them. Each watches one of the targets within its sensing range, choosing among the
          nearest four. Circles are targets, with their value and a ring for the chance of detection. Lines are radio
          links: click one to cut it. The dots under a bar are the pure equilibria: the choices from which no sensor
          gains by moving alone.
        </p>
        <div class="row">
          <ComputationStatus computation={computation} />
          {behind && ["failed", "cancelled"].includes(computation.state.phase) && (
            <button type="button" class="small" onClick={() => play(scene)}>
              Try again
            </button>
          )}
        </div>
      </div>
      <TallyCard first={tally} scene={scene} />
      <div class="grid insights">
        <WelfareChart run={run} moments={moments} step={playback.step} last={last} />
        <SensorTable run={run} />
        <LinkTable {...editing} />
      </div>
      <OwnGame scene={scene} />
    </div>
  );
}
