// Copies every stored result out of KV into a JSON file, a batch at a time. The memo is left out.
import { appendFileSync, existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { kvScript, type Pair } from "./kv.ts";

/** Cloudflare returns at most 100 keys and 25 MB in one call. */
const MOST_KEYS = 100;
const BATCH_BYTES = 20e6;

const { file, fail, kv, bulk } = kvScript("backup", "the JSON file to write");
if (existsSync(file)) fail(`${file} exists already. Give the new backup a name of its own.`);

/** KV does not list sizes. So each batch is sized by the one before it, and one that is refused is cut down. */
function* readPairs(keys: readonly string[]): Generator<Pair> {
  for (let at = 0, count = MOST_KEYS; at < keys.length; ) {
    const batch = keys.slice(at, at + count);
    let text: string;
    try {
      text = bulk("get", batch);
    } catch (error) {
      if (batch.length === 1) throw error;
      count = Math.ceil(batch.length / 8);
      continue;
    }
    // Cloudflare gives each value as it is, and the local KV wraps it.
    const found: Record<string, string | { value: string } | null> = JSON.parse(text);
    for (const key of batch) {
      const entry = found[key];
      const value = typeof entry === "string" ? entry : entry?.value;
      if (typeof value !== "string")
        throw new Error(`KV lists ${key} but gives no value for it. Try again in a minute.`);
      yield { key, value };
    }
    at += batch.length;
    count = Math.min(MOST_KEYS, Math.ceil((batch.length * BATCH_BYTES) / Buffer.byteLength(text)));
  }
}

const keys = JSON.parse(kv("key", "list", "--prefix", "result:")).map(({ name }: { name: string }) => name);
// The file gets its name only once it is whole.
const unfinished = `${file}.${process.pid}.part`;
try {
  writeFileSync(unfinished, "[");
  let separator = "";
  for (const pair of readPairs(keys)) {
    appendFileSync(unfinished, separator + JSON.stringify([pair], null, 2).slice(1, -2));
    separator = ",";
  }
  appendFileSync(unfinished, "\n]\n");
  renameSync(unfinished, file);
} finally {
  rmSync(unfinished, { force: true });
}
console.log(`Results saved to ${file}: ${keys.length}`);
