import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, TooLargeError } from "../../src/model/errors.ts";
import { nodeSolver } from "../../src/node-solver.ts";
import { effectOf } from "../../src/studies/robustness/effect.ts";
import { robustness, robustnessCost } from "../../src/studies/robustness/robustness.ts";
import { FAILURES, robustnessSchema } from "../../src/studies/robustness/schema.ts";
import cases from "../fixtures/cases.json" with { type: "json" };
import { holds, requests } from "../support/arbitraries.ts";
import { FIGURE_1 } from "../support/results.ts";
import { graphOf, noSolver, tableOf } from "./definitions.ts";

const ROOT = { type: "power", exponent: 0.5 };
const study = (request, options) => robustness(request, nodeSolver, options);
const blind = (agents) => ({ network: { type: "complete", agents }, welfare: ROOT, failures: "blind" });
const GRID = { network: { type: "grid", rows: 3, columns: 3 }, welfare: ROOT, failures: "links" };

/** A solver that notes the work of each solve. */
function watched() {
  const spent = [];
  const watch = (kind) => (request, options) => {
    const at = spent.push(0) - 1;
    const onProgress = (progress) => {
      spent[at] = progress.work;
      options.onProgress(progress);
    };
    return nodeSolver[kind](request, { ...options, onProgress });
  };
  return { spent, design: watch("design"), evaluate: watch("evaluate") };
}

test.each(["blind", "isolated"])("the rows for %s agents are the paper's Figure 3", async (failures) => {
  const answer = await study({ ...blind(15), failures });
  expect(robustnessSchema.parse(answer).status).toBe("optimal");
  const figure = cases.filter(({ group, request }) => group === "figure 3" && request.network.type === failures);
  expect([figure.length, answer.rows.length]).toEqual([32, 16]);
  for (const { call, request, poa } of figure) {
    const row = answer.rows[request.network.affected];
    expect(row.failed).toHaveLength(request.network.affected);
    expect(call === "design" ? row.redesigned : row.kept).toBeCloseTo(poa, 7);
  }
});

test("each row is what separate solves of the failed graph give, and kept never exceeds redesigned", async () => {
  const studies = fc.tuple(requests(4), fc.constantFrom(...FAILURES), fc.shuffledSubarray(["1", "2", "3", "4", "5"]));
  await holds(
    studies,
    async ([request, failures, shuffled]) => {
      const graph = graphOf(request.network);
      const order = shuffled.filter((name) => graph.agents.includes(name));
      const answer = await study({ ...request, failures, ...(failures !== "links" && { order }) });
      const { classes, poa } = await nodeSolver[request.utility ? "evaluate" : "design"](request);
      expect(answer.classes).toEqual(classes);
      expect(answer.intact.kept).toBeCloseTo(poa, 7);
      const all = [...new Set([...order, ...graph.agents])];
      expect(answer.rows.map(({ failed }) => failed)).toEqual(
        failures === "links" ? graph.edges : [[], ...all.map((_, at) => all.slice(0, at + 1))],
      );
      const utility = {
        type: "custom",
        classes: all.map((name) => ({ agents: [name], utility: tableOf(classes, name) })),
      };
      for (const { failed, kept, redesigned } of answer.rows) {
        const lost = ([from, to]) =>
          failures === "links"
            ? from === failed[0] && to === failed[1]
            : failed.includes(from) || (failures === "isolated" && failed.includes(to));
        const remains = {
          network: { ...graph, edges: graph.edges.filter((edge) => !lost(edge)) },
          welfare: request.welfare,
        };
        const evaluation = await nodeSolver.evaluate({ ...remains, utility });
        const design = await nodeSolver.design(remains);
        expect(evaluation.poa).toBeLessThanOrEqual(design.poa * (1 + 1e-9));
        expect(kept).toBeCloseTo(evaluation.poa, 7);
        expect(redesigned).toBeCloseTo(design.poa, 7);
        expect(kept).toBeLessThanOrEqual(redesigned);
      }
    },
    80,
  );
});

test("a loss can help", async () => {
  const edges = ["12", "13", "23", "34", "42", "43", "24"].map((pair) => [...pair]);
  const { intact, rows } = await study({
    network: { type: "graph", edges },
    welfare: { type: "covering" },
    failures: "links",
  });
  const row = rows.find(({ failed }) => failed.join() === "2,4");
  expect(intact.redesigned).toBeCloseTo(0.4, 8);
  expect(row.redesigned).toBeCloseTo(0.5, 8);
  expect(effectOf(intact.bounds.redesigned, row.bounds.redesigned)).toBe("helps");
});

test.each([
  [[0.5, 0.5], [0.4, 0.45], "hurts"],
  [[0.5, 0.5], [0.5 + 1e-9, 0.5 + 1e-9], "none"],
  [[0, 0], [0, 0], "none"],
  [[0.5, 0.5], [0.3, 0.6], "unknown"],
  [[0.3, 0.6], [0.3, 0.6], "unknown"],
])("from bounds %j to %j the effect is %s", (before, after, effect) => {
  expect(effectOf(...[before, after].map(([lower, upper]) => ({ lower, upper })))).toBe(effect);
});

test("tables with f(1) ≤ 0 keep a price of anarchy of 0", async () => {
  const { rows } = await study({ ...blind(3), utility: { type: "table", values: [-1, 1, 1] } });
  expect(rows.map(({ kept, redesigned }) => [kept, redesigned > 0.5])).toEqual(Array(4).fill([0, true]));
});

describe("cost", () => {
  test.each([
    [{ type: "ring", agents: 8 }, 16, 4],
    [{ type: "complete", agents: 40 }, 1560, 4],
    [{ type: "star", agents: 30 }, 58, 6],
    [{ type: "empty", agents: 3 }, 0, 2],
  ])("equivalent links of %j are solved once", async (network, links, solves) => {
    const request = { network, welfare: ROOT, failures: "links" };
    const solver = watched();
    const reports = [];
    const { rows } = await robustness(request, solver, {
      onProgress: ({ done, total }) => reports.push([done, total]),
    });
    expect([rows.length, solver.spent.length, robustnessCost(request).solves]).toEqual([links, solves, solves]);
    expect(reports).toEqual(Array.from({ length: solves + 1 }, (_, done) => [done, solves]));
  });

  test("a study past a limit is refused before any solve", async () => {
    const { work, solves } = robustnessCost(GRID);
    await expect(robustness(GRID, noSolver, { maxWork: work - 1 })).rejects.toThrow(/units of work, and the limit is/);
    await expect(robustness(GRID, noSolver, { maxSolves: solves - 1 })).rejects.toThrow(TooLargeError);
    await expect(robustness(GRID, noSolver, { maxWork: work, maxSolves: solves })).rejects.toThrow(
      "The solver was called",
    );
    await expect(robustness(blind(5000), noSolver)).rejects.toThrow(/5,000 agents fail.*"upTo"/);
    const ring = { ...GRID, network: { type: "ring", agents: 1500 }, utility: { type: "marginal" } };
    await expect(robustness(ring, noSolver)).rejects.toThrow(/One of this study's networks is too large/);
  });

  test("upTo ends the rows early", async () => {
    const { rows } = await study({ ...blind(6), order: [5], upTo: 2 });
    expect(rows.map(({ failed }) => failed)).toEqual([[], ["5"], ["5", "1"]]);
  });
});

describe("ending early", () => {
  const request = { ...GRID, utility: { type: "equal-share" } };
  const total = ({ spent }) => spent.reduce((a, b) => a + b);

  async function expectHonest(answer) {
    const exact = await study(request);
    expect(answer.status).toBe("bounded");
    answer.rows.forEach((row, at) => {
      for (const key of ["kept", "redesigned"]) {
        expect(row[key]).toBe(row.bounds[key].lower);
        expect(row[key]).toBeLessThanOrEqual(exact.rows[at][key] + 1e-9);
        expect(row.bounds[key].upper).toBeGreaterThanOrEqual(exact.rows[at][key] - 1e-9);
      }
      expect(row.kept).toBeLessThanOrEqual(row.redesigned);
    });
  }

  test("all solves share one budget, and a row that it cuts short has true bounds", async () => {
    const [free, poor] = [watched(), watched()];
    await robustness(request, free);
    await expectHonest(await robustness(request, poor, { budget: { work: total(free) / 4 } }));
    expect(total(poor)).toBeLessThan(total(free) / 3);
  });

  test("a stopped study keeps the rows that it has, and bounds the rest", async () => {
    const stopper = new AbortController();
    const answer = await study(request, {
      stop: stopper.signal,
      onProgress: ({ done }) => done === 4 && stopper.abort(),
    });
    expect(answer.rows[0].status).toBe("optimal");
    await expectHonest(answer);
  });

  test("a cancelled study rejects with the reason", async () => {
    const canceller = new AbortController();
    const options = {
      signal: canceller.signal,
      onProgress: ({ done }) => done === 2 && canceller.abort(new Error("No more")),
    };
    await expect(study(request, options)).rejects.toThrow("No more");
  });
});

test.each([
  [{ failures: "nodes" }, /^failures: Expected one of "blind", "isolated", "links"/],
  [{ order: [1, 9] }, /^order\[1\]: There is no agent 9/],
  [{ order: [2, "2"] }, /^order\[1\]: Agent "2" is listed twice/],
  [{ failures: "links", order: [1] }, /^order: Links are lost one at a time/],
  [{ upTo: 6 }, /^upTo: 6 is more than there are agents/],
  [{ utility: { type: "table", values: [1] } }, /^utility.values: The table stops at f\(1\)/],
  [{ seed: 1 }, /^seed: Unknown key/],
])("%j is refused before any solve", async (change, message) => {
  const error = await robustness({ ...FIGURE_1, failures: "blind", ...change }, noSolver).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
