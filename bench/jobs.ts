/** Jobs in local workerd beside the library, and how long a small request waits while the service is at work. */
import { setTimeout as pause } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { bundleWorker, startWorkerd } from "../scripts/workerd.ts";
import { type SweepRequest, sweep } from "../src/index.ts";
import { range } from "../src/model/network.ts";
import { randomDigraph, SQUARE_ROOT } from "./problems.ts";
import { duration, median, table } from "./report.ts";

/** Cloudflare's dollars for a millisecond of CPU, and for a second in which a Durable Object of 128 MB is awake. */
const CPU_PRICE = 0.02e-6;
const OBJECT_PRICE = 0.128 * 12.5e-6;

/** A step makes about five calls to its record, writes about five rows, and starts at most one instance. */
const STEP_PRICE = 5 * 0.15e-6 + 5 * 1e-6 + 0.3e-6;

/** 10,000 different designs: 100 random networks of six agents, each under 100 exponents. */
const SWEEP: SweepRequest = {
  request: { network: { type: "random", agents: 6, density: 0.5, seed: 1, directed: true }, welfare: SQUARE_ROOT },
  vary: [
    { path: "network.seed", values: range(100, 1) },
    { path: "welfare.exponent", values: range(100, 1).map((hundredths) => hundredths / 100) },
  ],
};

interface Reply {
  readonly id?: string;
  readonly state?: string;
  readonly answer?: unknown;
}

type Call = (route: string, body?: object) => Promise<Reply>;

async function timed<Value>(run: () => Promise<Value>): Promise<[Value, number]> {
  const start = performance.now();
  return [await run(), performance.now() - start];
}

async function runJob(call: Call, kind: string, request: object): Promise<unknown> {
  let job = await call("jobs", { kind, request });
  while (job.state === "queued" || job.state === "running") job = await pause(250).then(() => call(`jobs/${job.id}`));
  return job.answer;
}

async function sweepBothWays(call: Call, logs: readonly string[]): Promise<void> {
  const row = table("A sweep of 10,000 designs", ["Where", "Time", "Steps", "At Cloudflare's prices", "Rows"]);
  const [rows, libraryMs] = await timed(() => sweep(SWEEP));
  row("The library, on one core", duration(libraryMs), "", "", rows.rows.length);
  const [answer, ms] = await timed(() => runJob(call, "sweep", SWEEP));
  const steps = logs.filter((line) => line.includes('"stage"')).length;
  // Local workerd runs everything on one thread, so the job's time is also a limit on its CPU time.
  const price = ms * CPU_PRICE + (ms / 1000) * OBJECT_PRICE + steps * STEP_PRICE;
  const equal = isDeepStrictEqual(answer, rows);
  if (!equal) process.exitCode = 1;
  row(
    "A job in local workerd",
    duration(ms),
    steps,
    `$${price.toPrecision(2)}`,
    equal ? "The same" : "FAILED: they differ",
  );
}

async function waits(call: Call): Promise<void> {
  const row = table("A health check while the service is at work", ["Work", "Its time", "Median wait", "Longest wait"]);
  const detection = { type: "detection", probability: 0.3 };
  const hard = { network: randomDigraph(24, 1, 0.7), welfare: detection };
  const grid = { network: { type: "grid", rows: 3, columns: 5 }, welfare: SQUARE_ROOT };
  const loads: [string, () => Promise<unknown>][] = [
    ["A design of 24 agents, detection", () => call("design?store=false", hard)],
    [
      "A design of a ring of 200",
      () => call("design?store=false", { network: { type: "ring", agents: 200 }, welfare: detection }),
    ],
    ["Each link of a 3 by 5 grid lost", () => call("robustness?store=false", { ...grid, failures: "links" })],
    [
      "A job of 1,000 designs",
      () => runJob(call, "sweep", { ...SWEEP, vary: [{ path: "network.seed", values: range(1000) }] }),
    ],
  ];
  for (const [name, load] of loads) {
    let busy = true;
    const loading = timed(load).finally(() => (busy = false));
    const times: number[] = [];
    while (busy) times.push((await pause(20).then(() => timed(() => call("health"))))[1]);
    row(name, duration((await loading)[1]), duration(median(times)), duration(Math.max(...times)));
  }
}

export async function benchJobs(): Promise<void> {
  const logs: string[] = [];
  const workerd = await startWorkerd(bundleWorker(), { onLog: (line) => logs.push(line) });
  const base = new URL("/api/v1/", await workerd.ready);
  const call: Call = async (route, body) => {
    const response = await fetch(new URL(route, base), body && { method: "POST", body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${route} gave ${await response.text()}`);
    return response.json();
  };
  try {
    await sweepBothWays(call, logs);
    await waits(call);
  } finally {
    await workerd.dispose();
  }
}
