/** Solves the rows of a sweep on several threads, and hands them on in order. */
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { RowTask } from "../../studies/sweep/row.ts";
import type { SweepRow } from "../../studies/sweep/schema.ts";
// The package holds only files that are imported, and this is the one import of the worker.
import type { RowLimits } from "./worker.ts";

/** A row to solve, or one that has failed already because its network could not be read. */
export type Pending = RowTask | SweepRow;

/** The most rows that wait behind a slow one. It keeps the memory flat. */
const MOST_WAITING = 4096;

/** A thread whose rows take under QUICK milliseconds is sent up to AHEAD at a time, so that it never waits for one. */
const [QUICK, AHEAD] = [50, 8];

const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

export const failedRow = (values: unknown[], error: string): SweepRow => ({
  values,
  poa: null,
  bounds: null,
  status: "failed",
  error,
});

/** One thread with its queue. If the thread dies, only the row that it was solving fails. */
class Thread {
  readonly queue: { task: RowTask; settle(row?: SweepRow): void }[] = [];
  isQuick = false;
  readonly #limits: RowLimits;
  #worker?: Worker;
  #since = 0;

  constructor(limits: RowLimits) {
    this.#limits = limits;
  }

  #post(task: RowTask): void {
    this.#worker ??= new Worker(WORKER, { workerData: this.#limits })
      .on("message", (row: SweepRow) => {
        this.isQuick = performance.now() - this.#since < QUICK;
        this.#since = performance.now();
        this.queue.shift()?.settle(row);
      })
      .on("error", (error: Error) => {
        this.#worker = undefined;
        const lost = this.queue.shift();
        lost?.settle(failedRow(lost.task.values, `An internal error stopped this row: ${error.message}`));
        for (const next of this.queue) this.#post(next.task);
      });
    this.#worker.postMessage(task);
  }

  /** Resolves to nothing if the thread is closed first. */
  solve(task: RowTask): Promise<SweepRow | undefined> {
    if (this.queue.length === 0) this.#since = performance.now();
    this.#post(task);
    return new Promise((settle) => this.queue.push({ task, settle }));
  }

  close(): void {
    this.#worker?.terminate();
    for (const { settle } of this.queue.splice(0)) settle();
  }
}

interface PoolOptions extends RowLimits {
  readonly threads: number;
  /** Ends the sweep after the rows that are already solved without a gap. */
  readonly stop: AbortSignal;
  onRow(row: SweepRow): Promise<void>;
}

export async function solveRows(rows: AsyncIterable<Pending>, options: PoolOptions): Promise<void> {
  const { stop, onRow, work, milliseconds } = options;
  const threads = Array.from({ length: options.threads }, () => new Thread({ work, milliseconds }));
  let [waiting, isClosed, hasGap] = [0, false, false];
  let wake = (): void => {};
  let handedOn = Promise.resolve();
  const close = (): void => {
    isClosed = true;
    for (const thread of threads) thread.close();
    wake();
  };
  const freeThread = (): Thread | undefined =>
    threads.find(({ queue }) => queue.length === 0) ??
    threads.find(({ queue, isQuick }) => isQuick && queue.length < AHEAD);

  stop.addEventListener("abort", close);
  try {
    for await (const pending of rows) {
      while (!isClosed && (waiting >= MOST_WAITING || !freeThread())) {
        await new Promise<void>((resume) => (wake = resume));
      }
      if (isClosed || stop.aborted) break;
      waiting++;
      const solved =
        "status" in pending
          ? pending
          : freeThread()
              ?.solve(pending)
              .finally(() => wake());
      handedOn = handedOn.then(async () => {
        const row = await solved;
        hasGap ||= !row;
        if (row && !hasGap) await onRow(row);
        waiting--;
        wake();
      });
      handedOn.catch(close);
    }
  } catch (error) {
    // Stopping closes the input under its reader.
    if (!stop.aborted) throw error;
  } finally {
    await handedOn.finally(close);
  }
}
