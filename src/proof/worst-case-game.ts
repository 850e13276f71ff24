import { reject } from "../model/errors.ts";
import type { WorstCaseGame } from "../model/game.ts";
import { parse } from "../model/parse.ts";
import { buildProblem } from "../model/problem.ts";
import { resultSchema } from "../model/result.ts";
import { layOutGame } from "./lay-out-game.ts";
import { statedClasses, tupleFaults } from "./stated-classes.ts";

export interface GameOptions {
  /** Throw a `TooLargeError` rather than list more resources than this over all actions. */
  readonly maxUses?: number;
}

/**
 * The game in which an equilibrium has only `bounds.upper` of the best welfare. For a design, that profile
 * is an equilibrium under every choice of tables. Action 0 is the equilibrium's, and action 1 the optimum's.
 *
 * @example
 * const { resources, agents, equilibrium, optimum } = worstCaseGame(await design(request));
 */
export function worstCaseGame(value: unknown, { maxUses }: GameOptions = {}): WorstCaseGame {
  const result = parse(resultSchema, value);
  const network = statedClasses(result, buildProblem(result.problem));
  if (result.certificate === null) {
    // An agent with f(1) ≤ 0 is content to leave the only resource unused.
    const idle = result.classes.findIndex(({ utility }) => utility[0] <= 0);
    if (idle < 0) reject("certificate", "This is null, but every f(1) is positive. Solve the problem again.");
    const game = layOutGame(network, []);
    game.resources.push({ value: 1 });
    game.agents[network.classes[idle].members[0]].actions[1].push(0);
    return game;
  }

  const { tuples } = result.certificate;
  const sizes = network.classes.map(({ members }) => members.length);
  for (const fault of tupleFaults(tuples, sizes)) reject("", fault);
  return layOutGame(network, tuples, maxUses);
}
