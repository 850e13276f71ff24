import { DurableObject } from "cloudflare:workers";
import { LEAST_CHARGE, type Limits } from "../limits.ts";

/** `repeated` says that the key's bytes were paid for earlier today. The last two name the allowance that is spent. */
export type Charge = "granted" | "repeated" | "client" | "total";

const LIFETIME_MS = 25 * 3600 * 1000;

/** Counts the bytes that are stored on one day. KV could not, since it loses one of two writes at once. */
export class Allowance extends DurableObject {
  async charge(client: string, key: string, length: number, limits: Limits): Promise<Charge> {
    const { kv } = this.ctx.storage;
    const repeated = kv.get(key);
    const bytes = Math.max(LEAST_CHARGE, repeated ? 0 : length);
    const own = bytes + (kv.get<number>(`client:${client}`) ?? 0);
    const total = bytes + (kv.get<number>("total") ?? 0);
    if (own > limits.clientDailyBytes) return "client";
    if (total > limits.totalDailyBytes) return "total";
    kv.put(key, true);
    kv.put(`client:${client}`, own);
    kv.put("total", total);
    if (total === bytes) await this.ctx.storage.setAlarm(Date.now() + LIFETIME_MS);
    return repeated ? "repeated" : "granted";
  }

  override alarm(): Promise<void> {
    return this.ctx.storage.deleteAll();
  }
}
