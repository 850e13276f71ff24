/** The command-line options that set the service's limits, for `npm start` and `npm run deploy`. */
import { type Command, InvalidArgumentError, Option } from "commander";

/**
 * The free plan allows 10 ms of CPU time a request: about three times this work, which is a problem's budget.
 * Its KV holds 1 GB, which these allowances cannot fill in less than a hundred days.
 */
export const FREE_PLAN = { WORK_LIMIT: 3300, CLIENT_DAILY_MB: 2, TOTAL_DAILY_MB: 10 };

export interface PlanOptions {
  readonly plan: "free" | "paid";
  readonly workLimit?: number;
  readonly clientDailyMb?: number;
  readonly totalDailyMb?: number;
}

function positive(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError("Give a positive number, such as 1000.");
}

export function withPlanOptions(command: Command): Command {
  return command
    .addOption(new Option("--plan <plan>", "the Cloudflare plan to fit").choices(["free", "paid"]).default("paid"))
    .addOption(new Option("--work-limit <units>", "a work limit of your own").argParser(positive).conflicts("plan"))
    .option("--client-daily-mb <megabytes>", "what one client may store in a day", positive)
    .option("--total-daily-mb <megabytes>", "what all clients together may store in a day", positive);
}

/** The variables that replace those of wrangler.toml. */
export function varsOf({ plan, workLimit, clientDailyMb, totalDailyMb }: PlanOptions): Record<string, number> {
  return {
    ...(plan === "free" && FREE_PLAN),
    ...(workLimit && { WORK_LIMIT: workLimit }),
    ...(clientDailyMb && { CLIENT_DAILY_MB: clientDailyMb }),
    ...(totalDailyMb && { TOTAL_DAILY_MB: totalDailyMb }),
  };
}
