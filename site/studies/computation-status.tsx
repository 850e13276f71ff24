import type { JSX } from "preact";
import { formatCount } from "../../src/model/errors.ts";
import { describeVenue } from "../client/solver.ts";
import { messageOf } from "../components/controls/message.ts";
import type { Job, JobState } from "./use-job.ts";

function wordsOf(state: JobState): string {
  switch (state.phase) {
    case "running":
      return state.venue?.where === "browser" ? `Working ${describeVenue(state.venue)}.` : "Working.";
    case "done":
      return state.venue ? `Computed ${describeVenue(state.venue)}.` : "";
    case "cancelled":
      return "Cancelled.";
    default:
      return "";
  }
}

interface JobStatusProps {
  readonly job: Pick<Job<unknown>, "state" | "cancel">;
  /** The error is already shown beside its field. */
  readonly explained?: boolean;
}

/** Where a job runs and how far it is, with a way to cancel it; or why it failed. */
export function JobStatus({ job: { state, cancel }, explained }: JobStatusProps): JSX.Element {
  const progress = state.phase === "running" ? state.progress : undefined;
  return (
    <div class="job-status" data-phase={state.phase}>
      <p class="hint" role="status">
        {wordsOf(state)}
      </p>
      <p class="error" role="alert">
        {state.phase === "failed" && (explained ? "Correct the marked field." : messageOf(state.error))}
      </p>
      {state.phase === "running" && (
        <div class="row job-progress">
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
