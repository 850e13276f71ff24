/**
 * Results that are kept for ever. An id is a hash of the stored text, so a write can only put the same text
 * under it again, and a read can tell if the text has changed. The text is the result's JSON. If the network was
 * drawn, a second line holds the JSON of its positions.
 */
import { formatCount, quote } from "../../src/model/errors.ts";
import type { Scope } from "../context.ts";
import { PARSED_BYTES, RESULT_BYTES } from "../limits.ts";
import { collect, parsedBytes } from "../memory/bytes.ts";
import { Refusal, retryAfter } from "../refusal.ts";
import { digest, ID, ID_LENGTH } from "./digest.ts";
import type { StoreError } from "./store.ts";

/** KV takes one write a second to a key. */
const THROTTLE_MS = 1100;

const DAY_SECONDS = 24 * 3600;

/** Room for the link, so that whatever is served can be sent back to `verify`. */
const LINK_BYTES = 1000;

const keyOf = (id: string): string => `result:${id}`;

function spent(whose: string, bytes: number): Refusal {
  const detail = `${whose} may store ${formatCount(bytes)} bytes a day, and this result would pass that. The allowance starts again at 00:00 UTC.`;
  return new Refusal(429, detail, retryAfter(DAY_SECONDS - (Math.floor(Date.now() / 1000) % DAY_SECONDS)));
}

const unwritable = (): Refusal =>
  new Refusal(503, "The result could not be stored just now. Try again shortly.", retryAfter(10));

export interface SaveOptions {
  readonly positions?: unknown;
  /** Look first, to save a write. A new result is not looked for, because KV would cache the miss. */
  readonly seenBefore?: boolean;
}

/** Stores a result's JSON and gives its id, or else a refusal that says why it is not known to be stored. */
export async function saveResult(
  { store, limits }: Scope,
  json: string,
  { positions, seenBefore }: SaveOptions,
): Promise<string | Refusal> {
  const text = positions ? `${json}\n${JSON.stringify(positions)}` : json;
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > RESULT_BYTES - LINK_BYTES) {
    return new Refusal(422, `This result is too long to store. The limit is ${formatCount(RESULT_BYTES)} bytes.`);
  }
  if (parsedBytes(bytes) > PARSED_BYTES - 3 * LINK_BYTES) {
    return new Refusal(422, "This result is too large to store: read back, it would not fit in the service's memory.");
  }
  const id = await digest(bytes, ID_LENGTH);
  const isStored = async (): Promise<boolean> => (await store.get(keyOf(id)).catch(() => null)) === text;
  const write = (): Promise<StoreError | null> =>
    store.put(keyOf(id), text).then(
      () => null,
      (error: StoreError) => error,
    );

  if (seenBefore && (await isStored())) return id;
  const charge = await store.charge(keyOf(id), bytes.length).catch(() => null);
  if (charge !== "granted" && !seenBefore && (await isStored())) return id;
  if (charge === null) return unwritable();
  if (charge === "client") return spent("One address", limits.clientDailyBytes);
  if (charge === "total") return spent("The whole service", limits.totalDailyBytes);
  const failure = await write();
  // An identical request may have written it a moment ago.
  if (!failure || (await isStored())) return id;
  if (!failure.throttled) return unwritable();
  await scheduler.wait(THROTTLE_MS);
  return !(await write()) || (await isStored()) ? id : unwritable();
}

function outage(error: unknown): never {
  if (error instanceof Refusal) throw error;
  const detail = "The stored results cannot be read just now. The link may well be right: try again shortly.";
  throw new Refusal(503, detail, retryAfter(10));
}

/**
 * The JSON of a stored result, and that of its positions or of null.
 * Throws a `Refusal` that tells an unknown id from an outage and from damage.
 */
export async function loadResult({ store, memory }: Scope, id: string): Promise<{ text: string; positions: string }> {
  const stream = ID.test(id) ? await store.stream(keyOf(id)).catch(outage) : null;
  if (stream === null) {
    throw new Refusal(404, `No result has the id ${quote(id)}. A new one can take a minute to spread: try again then.`);
  }
  const bytes = await collect(stream, RESULT_BYTES, memory).catch(outage);
  if (!bytes || (await digest(bytes, ID_LENGTH)) !== id) {
    throw new Refusal(500, "The stored copy of this result is damaged. Sending its request again restores it.");
  }
  await memory.need(parsedBytes(bytes));
  const [text, positions = "null"] = new TextDecoder().decode(bytes).split("\n");
  return { text, positions };
}

/** A stored result's JSON with `id` and `url` added. The address is not stored, so that the service can move. */
export function withLink(text: string, id: string, requestUrl: string): string {
  return `${text.slice(0, -1)},${JSON.stringify({ id, url: new URL(`/d/${id}`, requestUrl).href }).slice(1)}`;
}
