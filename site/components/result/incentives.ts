/** Why the worst-case game's first profile is an equilibrium: what one agent holds in each of its two actions. */
import type { Result } from "../../../src/model/result.ts";
import type { WeightedTuple } from "../../../src/proof/tuples.ts";
import { sum } from "./game-picture.ts";

export interface Choice {
  /** Entry s − 1 is the total value of the agent's resources on which it sees s users, itself included. */
  readonly held: readonly number[];
  /** Σ held·f */
  readonly utility: number;
}

export interface Incentive {
  readonly stays: Choice;
  /** The agent alone takes its action of the optimum. */
  readonly switches: Choice;
}

/** For an agent of each class. The game gives all members of a class the same. */
export function incentivesOf(classes: Result["classes"], tuples: readonly WeightedTuple[]): Incentive[] {
  return classes.map(({ agents, observes, utility }, group) => {
    const [stays, switches] = [utility.map(() => 0), utility.map(() => 0)];
    for (const { theta, counts } of tuples) {
      const [a, x, b] = counts[group];
      const seen = sum(observes.map((other) => counts[other][0] + counts[other][1]));
      // A user that is in the count of its own class sees `seen`; any other adds itself.
      const present = observes.includes(group) ? seen - 1 : seen;
      const value = theta / agents.length;
      if (a + x > 0) stays[present] += (a + x) * value;
      if (x > 0) switches[present] += x * value;
      if (b > 0) switches[seen] += b * value;
    }
    const choice = (held: number[]): Choice => ({ held, utility: sum(held.map((value, at) => value * utility[at])) });
    return { stays: choice(stays), switches: choice(switches) };
  });
}
