import type { Context, Hono } from "hono";
import type { Engine } from "../src/lp/engine.ts";
import type { Bindings } from "./bindings.ts";
import { type Limits, limitsFor } from "./limits.ts";
import { Memory } from "./memory/memory.ts";
import type { Remarks } from "./remarks.ts";
import { Store } from "./storage/store.ts";

/** One GLPK serves large solves and another small ones, so that a small solve need not wait for a large one. */
export interface Engines {
  readonly large: Engine;
  readonly small: Engine;
}

/** All that one request, or one step of a job, works with. Its `memory` must be released at the end. */
export interface Scope {
  readonly engines: Engines;
  readonly limits: Limits;
  readonly store: Store;
  readonly memory: Memory;
  readonly remarks: Remarks;
  /** It never fires. The solver and the studies let other requests in only when they have a signal to watch. */
  readonly signal: AbortSignal;
}

/** @param client Whose allowance pays for what is stored. Null in a step of a job. */
export function scopeOf(env: Bindings, engines: Engines, remarks: Remarks, client: string | null): Scope {
  const limits = limitsFor(env);
  const store = new Store(env, limits, client ?? "jobs", remarks);
  return { engines, limits, store, memory: new Memory(client === null), remarks, signal: new AbortController().signal };
}

export interface Service {
  Bindings: Bindings;
  Variables: { -readonly [Key in keyof Scope]: Scope[Key] };
}

export type App = Hono<Service>;

/** One request. Its `var` is its scope. */
export type Call = Context<Service>;
