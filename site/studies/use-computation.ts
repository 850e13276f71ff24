import { useRef, useState } from "preact/hooks";
import type { StudyProgress } from "../../src/studies/options.ts";
import type { ClientOptions, Venue } from "../client/solver.ts";

export type JobState =
  | { readonly phase: "idle" | "cancelled" }
  | { readonly phase: "running"; readonly venue?: Venue; readonly progress?: StudyProgress }
  | { readonly phase: "done"; readonly venue?: Venue }
  | { readonly phase: "failed"; readonly error: unknown };

export interface Job<Answer> {
  readonly state: JobState;
  /** The last answer. It stays while the next job runs, and if that one fails. */
  readonly answer: Answer;
  start(work: (options: ClientOptions<StudyProgress>) => Promise<Answer>): Promise<void>;
  cancel(): void;
}

/** Runs one job at a time. Starting another cancels it, so that a late answer never replaces a newer one. */
export function useJob<Answer>(first: Answer): Job<Answer> {
  const [state, setState] = useState<JobState>({ phase: "idle" });
  const [answer, setAnswer] = useState(first);
  const running = useRef<AbortController | null>(null);

  const start: Job<Answer>["start"] = async (work) => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    let venue: Venue | undefined;
    const report = (progress?: StudyProgress): void => {
      if (!signal.aborted) setState({ phase: "running", venue, progress });
    };
    const onVenue = (next: Venue): void => {
      venue = next;
      report();
    };
    report();
    try {
      const found = await work({ signal, onVenue, onProgress: report });
      if (signal.aborted) return;
      setAnswer(found);
      setState({ phase: "done", venue });
    } catch (error) {
      if (!signal.aborted) setState({ phase: "failed", error });
    }
  };
  const cancel = (): void => {
    running.current?.abort();
    setState({ phase: "cancelled" });
  };
  return { state, answer, start, cancel };
}
