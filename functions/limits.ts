/** What the service takes on. docs/limits.md states each of these. */
import { Refusal } from "./refusal.ts";

export const MB = 2 ** 20;

export const BODY_BYTES = MB;

/** The longest result that is stored, and so the longest body of a route that takes a result. */
export const RESULT_BYTES = 8 * MB;

/** Every write is charged as at least this many bytes, so that the daily allowance also bounds the number of writes. */
export const LEAST_CHARGE = 4000;

/** The most memory that a body may be expected to fill once it is parsed. */
export const PARSED_BYTES = 56 * MB;

/** The heaps of the two GLPKs. The smaller is the size that GLPK starts with. */
export const WASM_BYTES = { large: 32 * MB, small: 16 * MB } as const;

/** The classes that all tuples of a certificate list together. */
export const CERTIFICATE_COUNTS = 400_000;

/** The counts that a game in play keeps in memory: one for each use of a resource and class that observes it. */
export const PLAY_COUNTERS = 2_000_000;

/** Work past which a request is large: it needs memory that an isolate has for only one request at a time. */
export const LARGE_WORK = 50_000;

/** Work past which a request also counts against the stricter rate limit. */
export const HEAVY_WORK = 250_000;

/** The Workflow instances that work on one job side by side. */
export const JOB_LANES = 16;

/** The longest answer of a job. */
export const JOB_BYTES = 100 * MB;

/** How long a job may run, and how long it is kept after its end. */
export const JOB_HOURS = 24;
export const JOB_DAYS = 7;

/** The limits that follow the settings. Those that guard memory stop growing where a Worker's would run out. */
export interface Limits {
  /** The most work that a problem, a study or an export may be expected to take. */
  readonly work: number;
  /** The work after which an accepted problem or study ends as `bounded`. */
  readonly budget: number;
  /** `verify` can pass over this many states. It takes a result with more if another search fits the work limit. */
  readonly states: number;
  /** The most work that a job may be expected to take. */
  readonly jobWork: number;
  /** The work after which all remaining solves of a job end as `bounded`. */
  readonly jobBudget: number;
  /** The work after which one solve of a job ends as `bounded`. */
  readonly jobSolveWork: number;
  /** The work of proving what a LaTeX table guarantees once it is rounded. Other requests wait meanwhile. */
  readonly captionWork: number;
  /** Entries of all classes' tables together. */
  readonly tableEntries: number;
  /** Resources listed over all actions of a worst-case game. */
  readonly gameUses: number;
  /** Characters in the links of a network that was read from a file. */
  readonly linkCharacters: number;
  /** Bytes that one client may store in a day. */
  readonly clientDailyBytes: number;
  /** Bytes that all clients together may store in a day. */
  readonly totalDailyBytes: number;
}

export type Settings = Readonly<Record<"WORK_LIMIT" | "CLIENT_DAILY_MB" | "TOTAL_DAILY_MB", number | string>>;

export function limitsFor(settings: Settings): Limits {
  const positive = (name: keyof Settings): number => {
    const value = Number(settings[name]);
    if (value > 0 && value < Infinity) return value;
    throw new Refusal(500, `The service is set up wrongly: ${name} is "${settings[name]}", and not a positive number.`);
  };
  const work = positive("WORK_LIMIT");
  return {
    work,
    budget: 3 * work,
    states: 6 * work,
    jobWork: 1000 * work,
    jobBudget: 3000 * work,
    jobSolveWork: 200 * work,
    captionWork: Math.min(150_000, work),
    tableEntries: Math.min(100_000, work),
    gameUses: Math.min(2_000_000, 10 * work),
    linkCharacters: Math.min(8_000_000, 50 * work),
    clientDailyBytes: 1e6 * positive("CLIENT_DAILY_MB"),
    totalDailyBytes: 1e6 * positive("TOTAL_DAILY_MB"),
  };
}
