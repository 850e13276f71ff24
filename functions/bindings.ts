import type { JobRecord } from "./jobs/record.ts";
import type { Allowance } from "./storage/allowance.ts";

/** What wrangler.toml binds and sets. */
export interface Bindings {
  readonly ASSETS: Fetcher;
  readonly STORE: KVNamespace;
  readonly ALLOWANCES: DurableObjectNamespace<Allowance>;
  readonly JOB_RECORDS: DurableObjectNamespace<JobRecord>;
  readonly REQUEST_LIMITER: RateLimit;
  readonly HEAVY_LIMITER: RateLimit;
  readonly WORK_LIMIT: number | string;
  readonly CLIENT_DAILY_MB: number | string;
  readonly TOTAL_DAILY_MB: number | string;
  /** A secret. Whoever has it may start and cancel jobs. */
  readonly JOBS_TOKEN?: string;
  /** Set by `npm start`, which listens on the loopback address only. A deployment must never set it. */
  readonly LOCAL?: unknown;
}

export const isLocal = (env: Bindings): boolean => env.LOCAL === true;
