// Puts the results of a backup into KV, a batch at a time. Running it again does no harm.
import { createReadStream, existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { digest, ID_LENGTH } from "../functions/storage/digest.ts";
import { kvScript, type Pair } from "./kv.ts";

/** Cloudflare takes at most 100 MB in one call. Wrangler keeps to its limit on keys, but not to that one. */
const BATCH_BYTES = 50e6;

const { file, fail, bulk } = kvScript("restore", "a file that npm run backup wrote");
if (!existsSync(file)) fail(`There is no file ${file}.`);

/** The pair in one entry's lines, unless its key is not the hash of its value. */
async function soundPair(text: string): Promise<Pair | null> {
  try {
    const { key, value } = JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
    return key === `result:${await digest(value, ID_LENGTH)}` ? { key, value } : null;
  } catch {
    return null;
  }
}

let batch: Pair[] = [];
let [bytes, restored, damaged] = [0, 0, 0];

function flush(): void {
  if (batch.length > 0) bulk("put", batch);
  restored += batch.length;
  [batch, bytes] = [[], 0];
}

// In a backup, each entry ends with a line that holds its closing brace alone.
let entry = "";
for await (const line of createInterface(createReadStream(file))) {
  entry += line;
  if (!/^\s*\},?$/.test(line)) continue;
  const pair = await soundPair(entry);
  if (pair) batch.push(pair);
  else damaged++;
  bytes += Buffer.byteLength(entry);
  entry = "";
  if (bytes > BATCH_BYTES) flush();
}
flush();
console.log(`Results restored from ${file}: ${restored}`);
if (damaged > 0) fail(`Results that were left out, because they do not match their ids: ${damaged}`);
if (!/^\[?\s*\]$/.test(entry.trim())) fail(`${file} is cut short, or is not laid out as npm run backup writes it.`);
