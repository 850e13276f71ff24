import { coarsen, countStates, shapeOf } from "./classes.ts";
import { formatCount, TooLargeError } from "./errors.ts";
import { buildNetwork, type Network } from "./network.ts";
import type { DesignRequest, EvaluateRequest } from "./request.ts";
import { assignUtility } from "./utility.ts";
import { welfareValues } from "./welfare.ts";

/** A request in numbers. */
export interface Problem {
  /** In its coarsest classes. */
  readonly network: Network;
  /** w(0) to w(n) */
  readonly welfare: readonly number[];
  /** In an evaluation, a table for each class. Null in a design. */
  readonly tables: readonly (readonly number[])[] | null;
}

/** Works out the classes, the welfare and the tables of a parsed request. */
export function buildProblem(request: DesignRequest | EvaluateRequest): Problem {
  const network = coarsen(buildNetwork(request.network));
  const welfare = welfareValues(request.welfare, network.agents.length);
  if (!("utility" in request)) return { network, welfare, tables: null };
  return { welfare, ...assignUtility(request.utility, network, welfare) };
}

/** Whether some f(1) ≤ 0. An agent may then leave a resource unused, and the PoA is 0 at any size. */
export const hasIdleAgent = (tables: readonly (readonly number[])[]): boolean => tables.some(([first]) => first <= 0);

/** The most states that the library proves or checks a bound over: those of 30 agents, no two similar. */
export const MOST_STATES = 2 ** 30;

/** Refuses a network whose classes have more than `limit` states. */
export function checkStates(network: Network, limit: number = MOST_STATES): void {
  const states = countStates(shapeOf(network));
  if (states <= limit) return;
  throw new TooLargeError(
    `The network's ${formatCount(network.classes.length)} classes of similar agents give ${formatCount(states)} states, ` +
      `and the limit is ${formatCount(limit)}. Use fewer agents, or a network in which more agents observe alike.`,
  );
}
