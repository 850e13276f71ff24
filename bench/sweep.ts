/** `sightline sweep` as a user runs it: on one core and on two, and its memory as the rows grow. It needs nauty's geng. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { formatCount } from "../src/model/errors.ts";
import { duration, megabytes, table, times } from "./report.ts";

const MAIN = join(import.meta.dirname, "../src/cli/main.ts");

const REPORT_MEMORY = `import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS));`;

/** Every graph on some vertices, one a line. Debian calls the program nauty-geng. */
function graphs(vertices: number): string | undefined {
  const runs = ["geng", "nauty-geng"].map((name) => spawnSync(name, ["-q", String(vertices)], { encoding: "utf8" }));
  return runs.find(({ status }) => status === 0)?.stdout;
}

function sweep(input: string, cores: number): { rows: string; ms: number; bytes: number } {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`;
  const args = [preload, MAIN, ..."sweep - -w covering --csv --cores".split(" "), String(cores)];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const ms = performance.now() - start;
  const optimal = stdout.match(/,optimal,/g)?.length;
  if (status !== 0 || optimal !== input.trim().split("\n").length) throw new Error(`The sweep failed. ${stderr}`);
  return { rows: stdout, ms, bytes: 1024 * Number(stderr) };
}

export function benchSweep(): void {
  const [all, small] = [graphs(8), graphs(4)];
  if (!all || !small) {
    console.log("\nSkipped the sweep: it needs geng, from the package nauty.");
    return;
  }
  const speed = table("The 12,346 graphs on 8 vertices, under covering", ["Cores", "Time", "Speed", "Peak memory"]);
  const [one, two] = [1, 2].map((cores) => sweep(all, cores));
  if (one.rows !== two.rows) throw new Error("One core and two gave different rows.");
  for (const [at, { ms, bytes }] of [one, two].entries())
    speed(at + 1, duration(ms), times(one.ms / ms), megabytes(bytes));

  const memory = table("Memory of a sweep on two cores, of graphs on 4 vertices", ["Rows", "Time", "Peak memory"]);
  for (const repeats of [2000, 20_000]) {
    const { ms, bytes } = sweep(small.repeat(repeats), 2);
    memory(formatCount(11 * repeats), duration(ms), megabytes(bytes));
  }
}
