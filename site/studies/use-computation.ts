import { useRef, useState } from "preact/hooks";
import type { StudyProgress } from "../../src/studies/options.ts";
import type { ClientOptions, Runner } from "../client/solver.ts";

export type ComputationState =
  | { readonly phase: "idle" | "cancelled" }
  | { readonly phase: "running"; readonly runner?: Runner; readonly progress?: StudyProgress }
  | { readonly phase: "done"; readonly runner?: Runner }
  | { readonly phase: "failed"; readonly error: unknown };

export interface Computation<Answer> {
  readonly state: ComputationState;
  /** The last answer. It stays while the next computation runs, and if that one fails. */
  readonly answer: Answer;
  start(work: (options: ClientOptions<StudyProgress>) => Promise<Answer>): Promise<void>;
  cancel(): void;
}

/** Runs one computation at a time. Starting another cancels it, so that a late answer never replaces a newer one. */
export function useComputation<Answer>(first: Answer): Computation<Answer> {
  const [state, setState] = useState<ComputationState>({ phase: "idle" });
  const [answer, setAnswer] = useState(first);
  const running = useRef<AbortController | null>(null);

  const start: Computation<Answer>["start"] = async (work) => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    let runner: Runner | undefined;
    const report = (progress?: StudyProgress): void => {
      if (!signal.aborted) setState({ phase: "running", runner, progress });
    };
    const onRunner = (next: Runner): void => {
      runner = next;
      report();
    };
    report();
    try {
      const found = await work({ signal, onRunner, onProgress: report });
      if (signal.aborted) return;
      setAnswer(found);
      setState({ phase: "done", runner });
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
