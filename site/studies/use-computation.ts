import { useRef, useState } from "preact/hooks";
import type { Progress } from "../../src/solve/options.ts";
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
  start(work: (options: ClientOptions<StudyProgress | Progress>) => Promise<Answer>): Promise<void>;
  cancel(): void;
  /** Cancels without a word, when what was asked no longer matters. */
  reset(): void;
}

/** Progress is shown this often at most, since a page may draw its plot again each time. */
const REDRAW_MS = 150;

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
    let latest: StudyProgress | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let pause = REDRAW_MS;
    const report = (): void => {
      timer = undefined;
      if (signal.aborted) return;
      const began = performance.now();
      setState({ phase: "running", runner, progress: latest });
      // A page that is slow to draw is drawn less often, so that it still answers the pointer.
      setTimeout(() => {
        pause = Math.max(REDRAW_MS, 4 * (performance.now() - began));
      });
    };
    const onProgress = (progress: StudyProgress | Progress): void => {
      if ("total" in progress) latest = progress;
      timer ??= setTimeout(report, pause);
    };
    const onRunner = (next: Runner): void => {
      runner = next;
      clearTimeout(timer);
      report();
    };
    report();
    try {
      const found = await work({ signal, onRunner, onProgress });
      if (signal.aborted) return;
      setAnswer(found);
      setState({ phase: "done", runner });
    } catch (error) {
      if (!signal.aborted) setState({ phase: "failed", error });
    } finally {
      clearTimeout(timer);
    }
  };
  const end = (phase: "idle" | "cancelled") => (): void => {
    running.current?.abort();
    setState({ phase });
  };
  return { state, answer, start, cancel: end("cancelled"), reset: end("idle") };
}
