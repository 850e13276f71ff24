/**
 * Admits requests by the memory that they hold, since all requests in an isolate share its 128 MB.
 *
 * Small requests share a fixed amount. One request at a time may be large, and use what the size limits allow.
 * A request waits only for a pool further down this list than those that it holds, so no two wait for each other.
 */
import { MB, RESULT_BYTES } from "../limits.ts";
import { Refusal, retryAfter } from "../refusal.ts";
import { Pool, type Release } from "./pool.ts";

/** Bodies and stored results, as bytes that are not yet parsed. */
const UNPARSED = new Pool(2 * RESULT_BYTES);
const SHARED = new Pool(8 * MB);
const LARGE = new Pool(1);
const SMALL_ENGINE = new Pool(1);

/** So few bytes are taken without asking, so that the smallest requests never wait. */
export const FEW_BYTES = 2 ** 16;

const WAIT_MS = 20_000;

/** The memory that one request, or one step of a job, holds. */
export class Memory {
  readonly #waitMs: number;
  #held: Release[] = [];
  #large = false;

  /** @param patient Waits for as long as it takes, and behind every request. */
  constructor(patient: boolean) {
    this.#waitMs = patient ? Infinity : WAIT_MS;
  }

  get isLarge(): boolean {
    return this.#large;
  }

  async #waitFor(pool: Pool, amount: number): Promise<Release> {
    const release = await pool.claim(amount, this.#waitMs);
    if (release) return release;
    const detail = "The service is busy with other large requests. Try again shortly, or use the sightline command.";
    throw new Refusal(503, detail, retryAfter(10));
  }

  /** Waits until this many bytes may be read. Call it before anything else. */
  async receive(bytes: number): Promise<void> {
    if (!this.#large) this.#held.push(await this.#waitFor(UNPARSED, bytes));
  }

  /** Waits until this many more bytes may be filled. */
  async need(bytes: number): Promise<void> {
    if (this.#large || bytes <= FEW_BYTES) return;
    const release = await SHARED.claim(bytes, 0);
    if (release) this.#held.push(release);
    else await this.beLarge();
  }

  /** Waits until this is the isolate's one large request. */
  async beLarge(): Promise<void> {
    if (this.#large) return;
    this.#held.push(await this.#waitFor(LARGE, 1));
    this.#large = true;
  }

  /** Runs a solve once no other is using the small engine, which would otherwise make a second heap. */
  async withSmallEngine<Value>(solve: () => Promise<Value>): Promise<Value> {
    const release = await this.#waitFor(SMALL_ENGINE, 1);
    return solve().finally(release);
  }

  release(): void {
    for (const release of this.#held.splice(0)) release();
    this.#large = false;
  }
}
