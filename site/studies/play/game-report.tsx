import type { JSX } from "preact";
import { formatNumber, plural, shorten } from "../../../src/formats/display.ts";
import type { Outcome, Play, PlayRequest, Trace } from "../../../src/studies/play/schema.ts";
import { download } from "../../components/controls/download.ts";
import { Scroll } from "../../components/controls/scroll.tsx";
import { Figures } from "../figures.tsx";
import { percent } from "./run.ts";

const MOST_ROWS = 50;

function describeTrace(trace: Trace): string {
  const rounds = plural(trace.rounds, "round");
  if (trace.dynamics === "no-regret") {
    return `Over ${rounds} of no-regret play the mean welfare was ${formatNumber(trace.averageWelfare)}. The allowance for regret is ${formatNumber(trace.allowance)}.`;
  }
  const ending = trace.ending === "equilibrium" ? "settled at" : "stopped at";
  return `Best responses ${ending} a welfare of ${formatNumber(trace.end.welfare)}, after ${plural(trace.moves.length, "move")} in ${rounds}.`;
}

function Outcomes({ names, rows }: { names: string; rows: readonly (readonly [string, Outcome])[] }): JSX.Element {
  return (
    <Scroll label="Profiles" maxHeight="18rem">
      <table>
        <thead>
          <tr>
            <th scope="col">Profile</th>
            <th scope="col">Actions of {names}</th>
            <th scope="col" class="number">
              Welfare
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, { profile, welfare }]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{shorten(profile.join(", "), 90)}</td>
              <td class="number">{formatNumber(welfare, 6)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

/** The answer to any request to play. */
export function GameReport({ request, play }: { readonly request: PlayRequest; readonly play: Play }): JSX.Element {
  const { guarantee, optimum, equilibria, equilibriumCount, worstRatio, trace, notes } = play;
  const names = shorten(request.game.agents.map(({ name }) => name).join(", "), 60);
  const listed = (equilibria ?? [])
    .slice(0, MOST_ROWS)
    .map((outcome, at) => [`Equilibrium ${at + 1}`, outcome] as const);
  const missing = optimum ? "none" : "not searched";
  return (
    <section class="card stack" aria-label="Your game">
      <Figures
        of={{
          Guarantee: percent(guarantee),
          "Worst equilibrium": worstRatio === null ? missing : percent(worstRatio),
          "Pure equilibria": equilibriumCount?.toLocaleString("en-US") ?? missing,
        }}
      />
      {notes.map((note) => (
        <p key={note} class="note small">
          {note}
        </p>
      ))}
      {trace && <p>{describeTrace(trace)}</p>}
      {optimum && <Outcomes names={names} rows={[["Optimum", optimum], ...listed]} />}
      <p class="row">
        <button
          type="button"
          class="small"
          onClick={() => download("play.json", JSON.stringify(play), "application/json")}
        >
          Save JSON
        </button>
        {listed.length < (equilibria?.length ?? 0) && <span class="hint">The table shows the worst {MOST_ROWS}.</span>}
      </p>
    </section>
  );
}
