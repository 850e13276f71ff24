/**
 * The best single table for all agents. It takes a tiny program, and is so near the optimum that it makes a far better
 * anchor than the complete network's table does.
 */
import type { Part } from "../proof/row-set.ts";
import type { Goal } from "./goal.ts";
import type { Preference } from "./master.ts";
import type { Stage } from "./rounds.ts";
import type { Tools } from "./tools.ts";

/**
 * Branch and bound spends its time on rows that nearly break. If it is expected to take more work than this, the
 * table keeps the rows that do not limit it below μ by this share.
 */
const LONG_SEARCH = 500_000;
const MARGIN = 0.3;

/** Seeking those rows would take too much of a smaller budget. */
const LEAST_BUDGET = 5_000_000;

interface Program {
  readonly stage: Stage;
  readonly preference: Preference;
  /** With one table for all, parts of the same shape have the same rows. These are one of each shape. */
  readonly shapes: readonly Part[];
}

export function singleTableProgram(goal: Goal, { searches, meter }: Tools, ties: Int32Array): Program {
  const shapes = [...new Map(goal.rows.parts.map((part) => [part.setting, part])).values()];
  const isLong = shapes.some((part) => {
    const [{ method, work }] = searches.of(part);
    return method === "branching" && work > LONG_SEARCH;
  });
  return {
    stage: { ...goal, ties, symmetries: [], margin: isLong && meter.limit > LEAST_BUDGET ? MARGIN : 0 },
    preference: { pull: 1e-6, penalty: Infinity },
    shapes,
  };
}
