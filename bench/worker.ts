/** The Worker in local workerd, as the service's benchmarks drive it. */
import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { type Bundle, startWorkerd } from "../scripts/workerd.ts";

export interface Reply {
  readonly status: number;
  readonly memo: string | undefined;
  readonly text: string;
  /** From sending the request to the last byte of the answer. */
  readonly ms: number;
}

export interface RunningWorker {
  /** Posts a body to a route of the API, or gets the route if there is none. */
  call(route: string, body?: string | object): Promise<Reply>;
  /** The lines that the Worker has logged. */
  readonly logs: readonly string[];
  /** The bytes that the isolate holds after a full collection: its heap, its buffers and GLPK's heaps. */
  liveBytes(): Promise<number>;
  /** What `run` gives, and the most bytes, garbage included, that the isolate was seen to hold meanwhile. */
  withPeakBytes<Value>(run: () => Promise<Value>): Promise<[Value, number]>;
}

/** Sends a command to V8's inspector, which alone can see inside workerd. One must be answered before the next. */
type Ask = (method: string) => Promise<Record<string, number>>;

/** The connection ends with workerd. */
async function connect(inspector: URL): Promise<Ask> {
  const socket = new WebSocket(new URL("/core:user:sightline", inspector));
  await once(socket, "open");
  let id = 0;
  return (method) =>
    new Promise((resolve, reject) => {
      const closed = (): void => reject(new Error("The inspector has closed."));
      if (socket.readyState !== socket.OPEN) return closed();
      socket.onclose = closed;
      socket.onmessage = ({ data }) => {
        const message = JSON.parse(data);
        if (message.id === id) resolve(message.result);
      };
      socket.send(JSON.stringify({ id: ++id, method }));
    });
}

async function heapBytes(ask: Ask): Promise<number> {
  const { usedSize, backingStorageSize } = await ask("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** Runs a job against a fresh workerd with an empty KV. `heapMb` caps its JavaScript heap. */
export async function withWorker<Value>(
  bundle: Bundle,
  job: (worker: RunningWorker) => Promise<Value>,
  heapMb?: number,
): Promise<Value> {
  const logs: string[] = [];
  const workerd = await startWorkerd(bundle, { inspect: true, heapMb, onLog: (line) => logs.push(line) });
  const base = new URL("/api/v1/", await workerd.ready);
  let connection: Promise<Ask> | undefined;
  const inspector = (): Promise<Ask> => (connection ??= workerd.getInspectorURL().then(connect));
  const agent = new Agent({ keepAlive: true });

  async function call(route: string, body?: string | object): Promise<Reply> {
    const sent = typeof body === "object" ? JSON.stringify(body) : body;
    const start = performance.now();
    const outgoing = request(new URL(route, base), { method: body === undefined ? "GET" : "POST", agent }).end(sent);
    const [response] = (await once(outgoing, "response")) as [IncomingMessage];
    const memo = response.headers["x-memo"] as string | undefined;
    return { status: response.statusCode as number, memo, text: await text(response), ms: performance.now() - start };
  }

  const wasmBytes = async (): Promise<number> => JSON.parse((await call("health")).text).wasmBytes;

  async function liveBytes(): Promise<number> {
    const ask = await inspector();
    // Taking a snapshot collects the garbage. workerd does not answer the request to do only that.
    await ask("HeapProfiler.takeHeapSnapshot");
    return (await heapBytes(ask)) + (await wasmBytes());
  }

  async function withPeakBytes<Value>(run: () => Promise<Value>): Promise<[Value, number]> {
    const ask = await inspector();
    let [busy, most] = [true, 0];
    const watch = async (): Promise<void> => {
      do most = Math.max(most, await pause(5).then(() => heapBytes(ask)));
      while (busy);
    };
    const [value] = await Promise.all([run().finally(() => (busy = false)), watch()]);
    // A wasm heap never shrinks.
    return [value, most + (await wasmBytes())];
  }

  try {
    return await job({ call, logs, liveBytes, withPeakBytes });
  } finally {
    agent.destroy();
    await workerd.dispose();
  }
}

/** A table's cell, marked if it is wrong. The benchmark then ends with an error. */
export function judged(cell: string | number, right: boolean): string {
  if (!right) process.exitCode = 1;
  return right ? String(cell) : `FAILED: ${cell}`;
}
