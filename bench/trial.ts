// One measurement, in a process of its own so that its peak memory is its own. solver.ts starts it.
import { json } from "node:stream/consumers";
import { design, evaluate, verify } from "../src/index.ts";
import { Engine } from "../src/lp/engine.ts";
import { compileWasm } from "../src/lp/node-wasm.ts";
import { buildProblem } from "../src/model/problem.ts";
import type { DesignRequest } from "../src/model/request.ts";
import type { Result } from "../src/model/result.ts";
import { createSolver, onEngine } from "../src/solve/solver.ts";
import { writtenProgram } from "../src/solve/written-out.ts";
import { randomDigraph, SQUARE_ROOT, twoCliques } from "./problems.ts";
import { median } from "./report.ts";
import type { Measurement, Trial } from "./solver.ts";

/** A short solve is repeated for this long, and its median taken. */
const REPEAT_MS = 300;

async function timed(run: () => Promise<number> | number): Promise<Measurement["runs"][number]> {
  const spans: number[] = [];
  for (const first = performance.now(); ; ) {
    const start = performance.now();
    const poa = await run();
    spans.push(performance.now() - start);
    if (performance.now() - first > REPEAT_MS) return { poa, ms: median(spans) };
  }
}

function optimal(result: Result): number {
  if (result.status !== "optimal") throw new Error(`Not optimal: ${JSON.stringify(result.problem)}`);
  return result.poa;
}

async function baseline(request: DesignRequest): Promise<number> {
  const { solveWithHighs } = await import("./highs.ts");
  return 1 / solveWithHighs(writtenProgram(buildProblem(request)));
}

const METHODS = {
  design: async (request: DesignRequest) => optimal(await design(request)),
  evaluate: async (request: DesignRequest) => optimal(await evaluate({ ...request, utility: { type: "marginal" } })),
  baseline,
};

/** The most that is alive at any report of progress, or with the checked result in hand: heap, buffers and wasm. */
async function liveBytes(request: DesignRequest): Promise<number> {
  let most = 0;
  const weigh = (): void => {
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    most = Math.max(most, heapUsed + external);
  };
  const module = await compileWasm();
  const result = await createSolver(onEngine(() => new Engine(module))).design(request, { onProgress: weigh });
  const text = JSON.stringify(result);
  weigh();
  if (!verify(JSON.parse(text)).valid) throw new Error("The result does not pass verify.");
  return most;
}

async function measure({ method, requests }: Trial): Promise<Measurement> {
  const runs: Measurement["runs"] = [];
  if (method === "memory") return { runs, bytes: await liveBytes(requests[0]) };
  const warmUps = method === "baseline" ? [randomDigraph(6, 0)] : [randomDigraph(13, 0), twoCliques(30)];
  for (const network of warmUps) await timed(() => METHODS[method]({ network, welfare: SQUARE_ROOT }));
  for (const request of requests) runs.push(await timed(() => METHODS[method](request)));
  return { runs, bytes: 1024 * process.resourceUsage().maxRSS };
}

console.log(JSON.stringify(await measure((await json(process.stdin)) as Trial)));
