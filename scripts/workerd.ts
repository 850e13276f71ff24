/** Runs the Worker in local workerd, bundled by wrangler as for a deploy and bound as wrangler.toml says. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { OFFLINE, ROOT, toolPath } from "./tools.ts";

const CONFIG = join(ROOT, "wrangler.toml");

/** Where `npm start` keeps KV. Wrangler's own commands find it there with `--persist-to`. */
export const STATE = resolve(ROOT, process.env.SIGHTLINE_STATE || ".wrangler/state");

/** What a command of wrangler prints. If it fails, the error holds its message. */
export function wranglerOutput(args: readonly string[]): string {
  const options = { cwd: ROOT, env: { ...process.env, ...OFFLINE }, stdio: "pipe", maxBuffer: Infinity } as const;
  return execFileSync(process.execPath, [toolPath("wrangler"), ...args], options).toString();
}

/** The Worker's script, and then its wasm. */
export type Bundle = { type: "ESModule" | "CompiledWasm"; path: string; contents: Uint8Array<ArrayBuffer> }[];

/** @param entry In place of wrangler.toml's `main`. */
export function bundleWorker(entry?: string): Bundle {
  const folder = mkdtempSync(join(tmpdir(), "sightline-"));
  // Wrangler insists on the site's folder, though the API runs without a site.
  mkdirSync(join(ROOT, "build", "site"), { recursive: true });
  try {
    wranglerOutput(["deploy", ...(entry ? [entry] : []), "--dry-run", "--outdir", folder]);
    const modules = (ending: string, type: Bundle[number]["type"]): Bundle =>
      readdirSync(folder)
        .filter((name) => name.endsWith(ending))
        .map((name) => ({ type, path: join(ROOT, name), contents: readFileSync(join(folder, name)) }));
    return [...modules(".js", "ESModule"), ...modules(".wasm", "CompiledWasm")];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export interface WorkerdOptions {
  /** By default, any free one. */
  readonly port?: number;
  /** The folder that keeps results and jobs between runs. By default nothing is kept. */
  readonly state?: string;
  /** In place of wrangler.toml's variables. `LOCAL` is true unless it is given here. */
  readonly vars?: Readonly<Record<string, number | string | boolean>>;
  /** Opens V8's inspector on a free port. */
  readonly inspect?: boolean;
  /** Caps the JavaScript heap at this many megabytes. V8 ends workerd if it needs more. */
  readonly heapMb?: number;
  readonly onLog?: (line: string) => void;
}

/** Resolves once the Worker listens on the loopback address. End it with `dispose()`. */
export async function startWorkerd(bundle: Bundle, options: WorkerdOptions = {}): Promise<Miniflare> {
  const { port = 0, state, vars, inspect, heapMb, onLog } = options;
  Object.assign(process.env, OFFLINE);
  const { unstable_getMiniflareWorkerOptions } = await import("wrangler");
  const { modulesRules: _, ...worker } = unstable_getMiniflareWorkerOptions(CONFIG).workerOptions;
  // The young generation is three semi-spaces.
  if (heapMb) process.env.MINIFLARE_WORKERD_V8_FLAGS = `--max-old-space-size=${heapMb - 12} --max-semi-space-size=4`;
  const workerd = new Miniflare(
    convertV4MiniflareOptions({
      host: "127.0.0.1",
      port,
      cf: false,
      resourcePersistencePath: state && join(state, "v3"),
      inspectorPort: inspect ? 0 : undefined,
      handleStructuredLogs: ({ message }) => onLog?.(message),
      workers: [
        {
          ...worker,
          name: "sightline",
          modules: bundle,
          modulesRoot: ROOT,
          bindings: { ...(worker.bindings as object), LOCAL: true, ...vars },
        },
      ],
    }),
  );
  try {
    await workerd.ready;
    return workerd;
  } catch (error) {
    await workerd.dispose().catch(() => null);
    throw error;
  } finally {
    if (heapMb) delete process.env.MINIFLARE_WORKERD_V8_FLAGS;
  }
}
