import { reject, TooLargeError } from "../../model/errors.ts";
import type { WorstCaseGame } from "../../model/game.ts";
import { buildNetwork, observedAgents, range } from "../../model/network.ts";
import { parse } from "../../model/parse.ts";
import { type Result, resultSchema } from "../../model/result.ts";
import { worstCaseGame } from "../../proof/worst-case-game.ts";
import { MOST_NFG_AGENTS } from "./limits.ts";

export { MOST_NFG_AGENTS };

/** What an agent gains by keeping to the equilibrium, as a share of the size of its payoffs. */
const MARGIN = 1e-6;

const DIGITS = 12;

/** A profile is a bit for each agent, set if it plays action 1. */
type Payoff = (profile: number) => number;

/** U_i = Σ_r v_r·f_i(users of r that i sees), for each agent i. Sets of agents are bit masks. */
function payoffsOf(game: WorstCaseGame, observed: number[][], tables: readonly number[][]): Payoff[] {
  const values = game.resources.map(({ value }) => value);
  const [stay, leave] = [0, 1].map((action) => {
    const users = new Int32Array(values.length);
    game.agents.forEach(({ actions }, agent) => {
      for (const resource of actions[action]) users[resource] |= 1 << agent;
    });
    return users;
  });
  const sizes = new Uint8Array(2 ** game.agents.length);
  for (let set = 1; set < sizes.length; set++) sizes[set] = sizes[set >> 1] + (set & 1);
  return game.agents.map(({ actions }, agent) => {
    const sight = observed[agent].reduce((mask, other) => mask | (1 << other), 1 << agent);
    const table = tables[agent];
    return (profile) => {
      let payoff = 0;
      for (const r of actions[(profile >> agent) & 1]) {
        payoff += values[r] * table[sizes[((stay[r] & ~profile) | (leave[r] & profile)) & sight] - 1];
      }
      return payoff;
    };
  });
}

/** Adds a small bonus to action 0, as a tiny resource that no other agent can use would. */
function madeStrict(payoff: Payoff, agent: number, scale: number): Payoff {
  const [staying, leaving] = [payoff(0), payoff(1 << agent)];
  const bonus = MARGIN * (Math.max(scale, Math.abs(staying), Math.abs(leaving)) || 1);
  if (leaving - staying > bonus / 2) {
    reject("certificate", "These tuples are no equilibrium under the result's tables. Solve the problem again.");
  }
  return (profile) => payoff(profile) + ((profile >> agent) & 1 ? 0 : bonus);
}

/** A number without an exponent, which is how Gambit's format gives payoffs. */
function decimal(value: number): string {
  const text = String(Number(value.toPrecision(DIGITS)));
  if (!text.includes("e")) return text;
  const [mantissa, exponent] = text.split("e");
  const [sign, digits, power] = [value < 0 ? "-" : "", mantissa.replace(/\D/g, ""), Number(exponent)];
  return sign + (power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0"));
}

/** A label in plain ASCII with single spaces. Gambit's reader mangles backslashes, so é becomes U+00E9. */
function label(name: string): string {
  const code = (mark: string): string => (mark.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return `"${name.replace(/[^!-~ ]|["\\]|^ | $| (?= )/gu, (mark) => `U+${code(mark)}`)}"`;
}

/**
 * A result's worst-case game as a Gambit strategic form, in which the bad equilibrium is strict.
 *
 * @example
 * await writeFile("worst.nfg", gameNfg(await design(request)));
 */
export function gameNfg(value: Result): string {
  const result = parse(resultSchema, value);
  const network = buildNetwork(result.problem.network);
  const { agents } = network;
  if (agents.length > MOST_NFG_AGENTS) {
    throw new TooLargeError(
      `An .nfg file lists every profile, so it holds at most ${MOST_NFG_AGENTS} agents, and this game has ` +
        `${agents.length}. The game as JSON has no such limit.`,
    );
  }
  const game = worstCaseGame(result);
  const tableOf = new Map(result.classes.flatMap((entry) => entry.agents.map((name) => [name, entry.utility])));
  const tables = agents.map((name) => tableOf.get(name) as number[]);
  const total = game.resources.reduce((sum, resource) => sum + resource.value, 0);
  const payoffs = payoffsOf(game, observedAgents(network), tables).map((payoff, agent) =>
    madeStrict(payoff, agent, total * Math.abs(tables[agent][0])),
  );
  return [
    `NFG 1 R "Sightline worst-case game" { ${agents.map(label).join(" ")} }`,
    `{ ${agents.map(() => '{ "equilibrium" "optimum" }').join(" ")} }`,
    `"The first profile is a strict equilibrium with ${decimal(result.bounds.upper)} of the welfare of the last."`,
    "",
    ...range(2 ** agents.length).map((profile) => payoffs.map((payoff) => decimal(payoff(profile))).join(" ")),
    "",
  ].join("\n");
}
