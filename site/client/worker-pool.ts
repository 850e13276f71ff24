/** Runs calls in Web Workers. Each call has a worker to itself, so cancelling it can simply end the worker. */
import { InputError, TooLargeError } from "../../src/model/errors.ts";
import type { SolveOptions } from "../../src/solve/options.ts";
import type { SweepRow } from "../../src/studies/sweep/schema.ts";
import type { Call, Order, Report, SentError } from "./worker-protocol.ts";

export interface CallOptions<Step> extends Omit<SolveOptions, "onProgress"> {
  readonly onProgress?: (progress: Step) => void;
  /** Gets each row of a sweep as it is solved, in order. */
  readonly onRow?: (row: SweepRow) => void;
}

const MOST_IDLE = 2;

const idle: Worker[] = [];

function revive({ name, message, errors }: SentError): Error {
  if (errors) return new InputError(errors);
  return name === "TooLargeError" ? new TooLargeError(message) : new Error(message);
}

/** Runs one call in the browser. The worker's script, and the wasm, are fetched when first needed. */
export function runInWorker<Answer, Step>(call: Call, input: unknown, options: CallOptions<Step>): Promise<Answer> {
  const { signal, stop, budget, onProgress, onRow } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle.pop() ?? new Worker(new URL("./solver-worker.ts", import.meta.url), { type: "module" });
    const send = (order: Order): void => worker.postMessage(order);
    const listening = new AbortController();
    const until = { signal: listening.signal };
    const release = (reusable: boolean): void => {
      listening.abort();
      if (reusable && idle.length < MOST_IDLE) idle.push(worker);
      else worker.terminate();
    };
    const receive = ({ data: report }: MessageEvent<Report>): void => {
      if (report.type === "progress") onProgress?.(report.progress as Step);
      else if (report.type === "row") onRow?.(report.row);
      else {
        release(true);
        if (report.type === "done") resolve(report.answer as Answer);
        else reject(revive(report.failure));
      }
    };
    const abandon = (reason: unknown): void => {
      release(false);
      reject(reason);
    };
    const unloaded = "The browser's solver could not be loaded. Check the connection, then try again.";
    worker.addEventListener("message", receive, until);
    worker.addEventListener("error", () => abandon(new Error(unloaded)), until);
    signal?.addEventListener("abort", () => abandon(signal.reason), until);
    stop?.addEventListener("abort", () => send({ type: "stop" }), until);
    send({ type: "start", call, input, budget });
    if (stop?.aborted) send({ type: "stop" });
  });
}
