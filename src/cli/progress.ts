/** What a long solve shows, and how it is stopped. */
import { formatLower, formatUpper } from "../formats/display.ts";
import { OPTIMAL_GAP } from "../model/result.ts";
import type { Progress, SolveOptions } from "../solve/options.ts";
import type { StudyProgress } from "../studies/options.ts";
import type { ProblemFlags } from "./options.ts";
import { EXIT, tell } from "./output.ts";

/** Milliseconds before the bar first shows, and between two drawings of it. */
const DELAY = 400;
const INTERVAL = 100;

/** npx passes Ctrl-C on to a command that the terminal has already signalled, so an echo this soon is not a second one. */
const ECHO = 500;

/** setTimeout takes a longer wait for none. */
const LONGEST_WAIT = 2 ** 31 - 1;

const WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";

type Options = Omit<SolveOptions, "onProgress"> & { onProgress(progress: Progress | StudyProgress): void };

/** A solve's bar fills as the gap between its bounds loses digits. */
function barOf(progress: Progress | StudyProgress): string {
  const fill = (share: number): string =>
    `[${"#".repeat(Math.round(WIDTH * Math.min(1, Math.max(0, share || 0)))).padEnd(WIDTH, "-")}]`;
  if ("stage" in progress) {
    const [done, total] = [progress.done, progress.total].map((count) => count.toLocaleString("en-US"));
    return `${fill(progress.done / progress.total)} ${done} of ${total} ${progress.stage}`;
  }
  const { lower, upper } = progress.bounds;
  const share = Math.log(Math.max(0, 1 - lower / upper)) / Math.log(OPTIMAL_GAP);
  return `${fill(share)} ${formatLower(lower)} to ${formatUpper(upper)}, round ${progress.round}`;
}

/** Prints how a file was read. It waits until the input has proved good, so that a fault is the only message. */
export function showNotes(notes: readonly string[], { quiet }: ProblemFlags): void {
  if (!quiet && notes.length > 0) tell(notes.join("\n"));
}

/** Runs a solve or a study with a progress bar on a terminal. Ctrl-C ends it with the best proved so far. */
export async function withProgress<Answer>(
  flags: ProblemFlags,
  notes: readonly string[],
  run: (options: Options) => Promise<Answer>,
): Promise<Answer> {
  const stop = new AbortController();
  const start = performance.now();
  const showsBar = process.stderr.isTTY && process.env.TERM !== "dumb" && !flags.quiet;
  const unshown = [...notes];
  let drawnAt: number | undefined;
  let interruptedAt: number | undefined;

  const clear = (): void => {
    if (drawnAt !== undefined) process.stderr.write(CLEAR_LINE);
  };
  const onProgress = (progress: Progress | StudyProgress): void => {
    const now = performance.now();
    if (now - start < DELAY || now - (drawnAt ?? 0) < INTERVAL) return;
    showNotes(unshown.splice(0), flags);
    if (!showsBar) return;
    drawnAt = now;
    const ending = stop.signal.aborted ? "Finishing the proof" : "Ctrl-C stops";
    const line = `${barOf(progress)}, ${Math.floor((now - start) / 1000)} s. ${ending}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  };
  const interrupt = (): void => {
    interruptedAt ??= performance.now();
    process.exitCode = EXIT.interrupted;
    stop.abort();
    if (performance.now() - interruptedAt < ECHO) return;
    clear();
    process.exit();
  };

  process.on("SIGINT", interrupt);
  const wait = Math.min(LONGEST_WAIT, 1000 * (flags.timeLimit ?? Number.POSITIVE_INFINITY));
  const timer = flags.timeLimit === undefined ? undefined : setTimeout(() => stop.abort(), wait);
  if (wait === 0) stop.abort();
  try {
    const answer = await run({ stop: stop.signal, onProgress, budget: { work: flags.work } });
    clear();
    const cause = interruptedAt === undefined ? "The time limit was reached." : "Interrupted.";
    showNotes([...unshown, ...(stop.signal.aborted ? [`${cause} This is the best proved so far.`] : [])], flags);
    return answer;
  } catch (error) {
    clear();
    throw error;
  } finally {
    clearTimeout(timer);
    if (interruptedAt === undefined) process.off("SIGINT", interrupt);
  }
}
