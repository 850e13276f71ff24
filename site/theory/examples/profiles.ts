/** Welfare, utility and equilibrium of a small game, straight from their definitions and with no use of classes. */
import type { Game } from "../../../src/model/game.ts";
import { buildNetwork, observedAgents } from "../../../src/model/network.ts";
import { buildProblem } from "../../../src/model/problem.ts";
import type { Result } from "../../../src/model/result.ts";
import { sum } from "../../components/result/game-picture.ts";

export interface Outcome {
  /** The index of each agent's action. */
  readonly profile: readonly number[];
  readonly welfare: number;
  readonly utilities: readonly number[];
  /** For each agent and each of its actions, its utility if it alone took that action. */
  readonly options: readonly (readonly number[])[];
  readonly stable: boolean;
}

/** The worst-case game's equilibrium is tied, so a gain this small is rounding. */
const TIE = 1e-9;

/** Every profile of a game on a result's network and with its tables. The last agent's action changes fastest. */
export function outcomesOf({ resources, agents }: Game, { problem, classes }: Result): Outcome[] {
  const network = buildNetwork(problem.network);
  const w = buildProblem(problem).welfare;
  const sights = observedAgents(network).map((seen, agent) => [agent, ...seen]);
  const tables = network.agents.map((name) => classes.find((group) => group.agents.includes(name))?.utility ?? []);
  const everyone = [...agents.keys()];

  const users = (profile: readonly number[], among: readonly number[], resource: number): number =>
    among.filter((agent) => agents[agent].actions[profile[agent]].includes(resource)).length;
  const utility = (profile: readonly number[], agent: number): number =>
    sum(
      agents[agent].actions[profile[agent]].map(
        (resource) => resources[resource].value * tables[agent][users(profile, sights[agent], resource) - 1],
      ),
    );

  const profiles = agents.reduce<number[][]>(
    (heads, { actions }) => heads.flatMap((head) => actions.map((_, action) => [...head, action])),
    [[]],
  );
  return profiles.map((profile) => {
    const options = agents.map(({ actions }, at) => actions.map((_, action) => utility(profile.with(at, action), at)));
    const utilities = profile.map((action, agent) => options[agent][action]);
    return {
      profile,
      welfare: sum(resources.map(({ value }, resource) => value * w[users(profile, everyone, resource)])),
      utilities,
      options,
      stable: utilities.every((now, agent) => Math.max(...options[agent]) <= now + TIE),
    };
  });
}

export const bestWelfare = (outcomes: readonly Outcome[]): number =>
  Math.max(...outcomes.map(({ welfare }) => welfare));

/** The welfare of the worst pure equilibrium, as a share of the best welfare. */
export const worstShare = (outcomes: readonly Outcome[]): number =>
  Math.min(...outcomes.filter(({ stable }) => stable).map(({ welfare }) => welfare)) / bestWelfare(outcomes);
