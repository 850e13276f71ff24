import { expect, test } from "vitest";
import { TooLargeError, worstCaseGame } from "../../src/index.ts";
import { seededRandom } from "../../src/model/random.ts";
import { costsAndLists, evaluations, holds, requests, withReach } from "../support/arbitraries.ts";
import { obeys, playOut, randomGame } from "../support/brute-force.ts";
import { expectRelative, FIGURE_1, proved, solve } from "../support/results.ts";

/** Plays a result's worst-case game, under the tables of another result if one is given. */
function bruteForce(result, other = result) {
  const game = worstCaseGame(result);
  return { game, ...playOut(game, other) };
}

test("brute force finds the equilibrium, the optimum and the ratio", () =>
  holds(requests(4), async (request) => {
    const result = await proved(request);
    const { game, equilibria, ratio, best, total } = bruteForce(result);
    expect(equilibria).toContainEqual(game.equilibrium);
    expectRelative(ratio, result.poa, 1e-8);
    expectRelative(total(game.optimum), best, 1e-8);
    expect(game.resources.length).toBeLessThanOrEqual(game.agents.length * result.certificate.tuples.length);
  }));

const WIDER = [
  ["a reach", withReach(requests(4))],
  ["costs and lists", costsAndLists()],
];

test.each(WIDER)("under %s, the worst-case game obeys the reach and meets the bound", (_, arbitrary) =>
  holds(arbitrary, async (request) => {
    const result = await proved(request);
    const { game, equilibria, ratio } = bruteForce(result);
    expect(obeys(game, request.reach)).toBe(true);
    expect(equilibria).toContainEqual(game.equilibrium);
    if (result.poa === null) expect(ratio).toBe(Infinity);
    else expectRelative(ratio, result.poa, 1e-7);
  }),
);

test.each(WIDER)("under %s, no equilibrium of a random game passes the bound", async (_, arbitrary) => {
  const random = seededRandom(1);
  let imperfect = 0;
  await holds(arbitrary, async (request) => {
    const result = await proved(request);
    for (let tries = 0; tries < 10; tries++) {
      const { equilibria, ratio } = playOut(randomGame(request, random), result);
      if (equilibria.length === 0) continue;
      if (request.cost) expect(ratio).toBeLessThanOrEqual((result.poa ?? Infinity) * (1 + 1e-7));
      else expect(ratio).toBeGreaterThanOrEqual(result.poa * (1 - 1e-7));
      imperfect += Number(ratio !== 1);
    }
  });
  expect(imperfect).toBeGreaterThan(50);
});

test("a design's game keeps its equilibrium under any other tables", () =>
  holds(evaluations(4), async ({ utility, ...request }) => {
    const { game, equilibria } = bruteForce(await proved(request), await proved({ ...request, utility }));
    expect(equilibria).toContainEqual(game.equilibrium);
  }));

test("an agent whose resources hardly count in the welfare is in equilibrium too", async () => {
  const classes = [
    { agents: [1], utility: [0.55, 2.4e-5] },
    { agents: [2], utility: [1.5e7, 2.4e-8] },
  ];
  const request = {
    network: { type: "complete", agents: 2 },
    welfare: { type: "table", values: [9.7e-8, 3.5e-5] },
    utility: { type: "custom", classes },
  };
  for (let work = 0; work < 100; work++) {
    const { game, equilibria } = bruteForce(await solve(request, { budget: { work } }));
    expect(equilibria).toContainEqual(game.equilibrium);
  }
});

test.each([0, -1])("with f(1) = %d the game has an equilibrium of no welfare", async (first) => {
  const result = await proved({ ...FIGURE_1, utility: { type: "table", values: [first, 1, 1, 1, 1] } });
  expect([result.poa, bruteForce(result).ratio]).toEqual([0, 0]);
});

test("a game past the caller's limit is refused", async () => {
  const result = await proved(FIGURE_1);
  expect(() => worstCaseGame(result, { maxUses: 5 })).toThrow(TooLargeError);
});
