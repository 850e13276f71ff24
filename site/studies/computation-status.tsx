import type { JSX } from "preact";
import { formatCount } from "../../src/model/errors.ts";
import { describeRunner } from "../client/runner.ts";
import { messageOf } from "../components/controls/message.ts";
import type { Computation, ComputationState } from "./use-computation.ts";

function wordsOf(state: ComputationState): string {
  switch (state.phase) {
    case "running":
      return state.runner?.where === "browser" ? `Working ${describeRunner(state.runner)}.` : "Working.";
    case "done":
      return state.runner ? `Computed ${describeRunner(state.runner)}.` : "";
    case "cancelled":
      return "Cancelled.";
    default:
      return "";
  }
}

interface ComputationStatusProps {
  readonly computation: Pick<Computation<unknown>, "state" | "cancel">;
  /** The error is already shown beside its field. */
  readonly explained?: boolean;
}

/** Where a computation runs and how far it is, with a way to cancel it; or why it failed. */
export function ComputationStatus({ computation: { state, cancel }, explained }: ComputationStatusProps): JSX.Element {
  const progress = state.phase === "running" ? state.progress : undefined;
  return (
    <div class="computation-status" data-phase={state.phase}>
      <p class="hint" role="status">
        {wordsOf(state)}
      </p>
      <p class="error" role="alert">
        {state.phase === "failed" && (explained ? "Correct the marked field." : messageOf(state.error))}
      </p>
      {state.phase === "running" && (
        <div class="row computation-progress">
          {progress && (
            <label class="hint row">
              <progress value={progress.done} max={progress.total} />
              {formatCount(progress.done)} of {formatCount(progress.total)} {progress.stage}
            </label>
          )}
          <button type="button" class="small" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
