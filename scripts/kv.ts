/** What the backup and the restore share: their arguments, and wrangler's commands for KV. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { STATE, wranglerOutput } from "./workerd.ts";

export interface Pair {
  readonly key: string;
  readonly value: string;
}

export interface KvScript {
  readonly file: string;
  fail(message: string): never;
  /** What `wrangler kv …` prints. */
  kv(...args: string[]): string;
  /** What `wrangler kv bulk get` or `put` prints for these keys or pairs. */
  bulk(action: "get" | "put", batch: readonly (string | Pair)[]): string;
}

export function kvScript(name: string, fileHelp: string): KvScript {
  const command: Command = new Command(`npm run ${name} --`)
    .argument("<file>", fileHelp)
    .option("--local", "use what npm start has stored, and not the deployment's results")
    .parse();
  const place = ["--binding", "STORE", ...(command.opts().local ? ["--local", "--persist-to", STATE] : ["--remote"])];
  const kv = (...args: string[]): string => wranglerOutput(["kv", ...args, ...place]);
  return {
    file: resolve(process.env.INIT_CWD ?? "", command.args[0]),
    fail: (message) => command.error(message),
    kv,
    bulk(action, batch): string {
      const folder = mkdtempSync(join(tmpdir(), "sightline-"));
      try {
        writeFileSync(join(folder, "batch.json"), JSON.stringify(batch));
        return kv("bulk", action, join(folder, "batch.json"));
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
