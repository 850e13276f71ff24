import { createRequire } from "node:module";
import Fraction from "fraction.js";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { EXPORTS } from "../../src/formats/write/exports.ts";
import * as sightline from "../../src/index.ts";
import { brief, readBrief } from "../support/networks.ts";
import { expectRelative, FIGURE_1, solve } from "../support/results.ts";

const { gameNfg, networkDigraph6, networkDot, programLp, TooLargeError, utilitiesCsv, utilitiesLatex } = sightline;
const highs = await createRequire(import.meta.url)("highs")();

const covering = { type: "covering" };
const root = { type: "power", exponent: 0.5 };
const affine = { type: "polynomial", degree: 1 };
const named = (agents) => ({ type: "graph", agents, edges: agents.slice(1).map((agent) => [agents[0], agent]) });
const rowsOf = (csv) => Papa.parse(csv, { skipEmptyLines: true, delimiter: "," }).data;

const REQUESTS = [
  FIGURE_1,
  { network: { type: "star", agents: 6 }, welfare: root },
  { network: { type: "blind", agents: 7, affected: 2 }, welfare: covering, utility: { type: "marginal" } },
  { network: { type: "ring", agents: 5 }, welfare: root, utility: { type: "table", values: [2, 1, -0.5] } },
  {
    network: { type: "ring", agents: 6 },
    welfare: root,
    reach: {
      most: 2,
      groups: [
        [1, 2, 4],
        [4, 5],
      ],
    },
  },
  { network: { type: "star", agents: 4 }, cost: affine },
  { network: { type: "path", agents: 3 }, cost: affine, tolls: "constant" },
  { network: { type: "path", agents: 4 }, welfare: [covering, root], utility: { type: "equal-share" } },
];

describe("CSV", () => {
  test("has every entry of every agent's table, to the last digit", async () => {
    const result = await solve(FIGURE_1);
    const [header, ...rows] = rowsOf(utilitiesCsv(result));
    expect(header).toEqual(["agent", "class", "count", "utility"]);
    expect(rows).toHaveLength(5 + 4 + 4 + 2 + 5);
    for (const [agent, group, count, utility] of rows) {
      expect(result.classes[group - 1].agents).toContain(agent);
      expect(Number(utility)).toBe(result.classes[group - 1].utility[count - 1]);
    }
  });

  test("has each function of a list, and the tolls of a cost design", async () => {
    const result = await solve({ network: { type: "complete", agents: 3 }, cost: affine });
    const [header, ...rows] = rowsOf(utilitiesCsv(result));
    expect([header.slice(4), rows.length]).toEqual([["function", "toll"], 3 * 2 * 3]);
    for (const [, , count, utility, k, toll] of rows) {
      expect(Number(utility)).toBe(result.classes[0].utilities[k - 1][count - 1]);
      expect(count ** k / count + Number(toll)).toBeCloseTo(result.poa * utility, 8);
    }
  });

  test("keeps names from becoming formulas, and leaves negative numbers alone", async () => {
    const network = { type: "empty", agents: 1 };
    const agents = ["=1+1", "+a", "-b", "@c", " =d", "\t=e", "f;=g", 'h,"i"\nj'];
    const csv = utilitiesCsv(await solve({ network: { type: "graph", agents, edges: [] }, welfare: covering }));
    const written = rowsOf(csv).map(([agent]) => agent);
    expect(written.slice(1)).toEqual(["'=1+1", "'+a", "'-b", "'@c", "' =d", "'\t'=e", "f;'=g", 'h,"i"\nj']);
    const negative = await solve({ network, welfare: covering, utility: { type: "table", values: [-2] } });
    expect(utilitiesCsv(negative)).toContain("\r\n1,1,1,-2\r\n");
  });

  test("has a row for each failure of a study", async () => {
    const request = { network: named(["=a", "b"]), welfare: covering };
    const links = await sightline.robustness({ ...request, failures: "links" });
    const [head, row] = rowsOf(sightline.robustnessCsv(links));
    expect(head.slice(0, 4)).toEqual(["observer", "observed", "kept", "redesigned"]);
    expect(row.slice(0, 4)).toEqual(["'=a", "b", `${links.rows[0].kept}`, `${links.rows[0].redesigned}`]);
    const blind = rowsOf(sightline.robustnessCsv(await sightline.robustness({ ...request, failures: "blind" })));
    expect(blind.map((cells) => cells.slice(0, 2).join())).toEqual(["blind,last_agent", "0,", "1,'=a", "2,b"]);
  });

  test("is refused past its limit", async () => {
    const request = { network: { type: "complete", agents: 1001 }, welfare: covering };
    const result = await solve({ ...request, utility: { type: "table", values: Array(1001).fill(0) } });
    expect(() => utilitiesCsv(result)).toThrow(/1,002,001 rows/);
  });
});

describe("Gambit's .nfg", () => {
  const payoffsIn = (nfg) =>
    nfg
      .trim()
      .split("\n")
      .slice(4)
      .map((line) => line.split(" ").map(Number));

  test.each(REQUESTS)(
    "has the game's payoffs, the first agent changing fastest, and a strict equilibrium",
    async (request) => {
      const result = await solve(request);
      const { resources, agents } = sightline.worstCaseGame(result);
      const { edges } = sightline.readNetwork(JSON.stringify(request.network)).network;
      const payoffs = payoffsIn(gameNfg(result));
      expect(payoffs).toHaveLength(2 ** agents.length);
      agents.forEach(({ name }, i) => {
        expect(payoffs[0][i]).toBeGreaterThan(payoffs[2 ** i][i]);
        const { utility, utilities = [utility] } = result.classes.find((entry) => entry.agents.includes(name));
        const worth = ({ value, values = [value] }, seen) =>
          values.reduce((sum, own, k) => sum + (request.cost ? -own : own) * utilities[k][seen - 1], 0);
        const sees = (other) => other === name || edges.some(([u, v]) => u === name && v === other);
        payoffs.forEach((row, profile) => {
          const chosen = (j) => agents[j].actions[(profile >> j) & 1];
          const seen = (r) => agents.filter((other, j) => sees(other.name) && chosen(j).includes(r)).length;
          expect(row[i]).toBeCloseTo(
            chosen(i).reduce((sum, r) => sum + worth(resources[r], seen(r)), 0),
            4,
          );
        });
      });
    },
  );

  test.each([0, -1, 1e-30, 1e30])("is strict and has no exponents with f(1) = %d", async (value) => {
    const utility = { type: "table", values: [value] };
    const nfg = gameNfg(await solve({ network: { type: "empty", agents: 2 }, welfare: covering, utility }));
    const payoffs = payoffsIn(nfg);
    expect(nfg.split("\n\n")[1]).toMatch(/^[-\d.\s]+$/);
    expect(payoffs[0][0]).toBeGreaterThan(payoffs[1][0]);
    expect(payoffs[0][1]).toBeGreaterThan(payoffs[2][1]);
  });

  test.each([
    FIGURE_1,
    { network: { type: "blind", agents: 5, affected: 2 }, cost: affine },
    { ...FIGURE_1, utility: { type: "table", values: ["-1/3", 1, 1, 1, 1] } },
  ])("has the same payoffs in fractions if the result is exact", async (request) => {
    const result = await solve({ ...request, exact: true });
    const rows = gameNfg(result).trim().split("\n").slice(4);
    const payoffs = rows.map((line) => line.split(" ").map((text) => new Fraction(text)));
    expect(rows.join(" ")).toMatch(/^[-\d/ ]+$/);
    const { exact: _, ...rounded } = result;
    payoffsIn(gameNfg(rounded)).forEach((row, profile) => {
      for (const [i, payoff] of row.entries()) expect(payoffs[profile][i].valueOf()).toBeCloseTo(payoff, 4);
    });
    // A design's worst case is an exact tie for every agent.
    if (!request.utility) for (const i of payoffs[0].keys()) expect(payoffs[0][i]).toEqual(payoffs[2 ** i][i]);
  });

  test("keeps names inside their quotes", async () => {
    const nfg = gameNfg(await solve({ network: named(['a" }', "é\\"]), welfare: covering }));
    expect(nfg).toContain('{ "aU+0022 }" "U+00E9U+005C" }\n');
  });

  test("holds 15 agents and no more", async () => {
    const blind = (agents) => solve({ network: { type: "blind", agents, affected: 2 }, welfare: covering });
    expect(payoffsIn(gameNfg(await blind(15)))).toHaveLength(2 ** 15);
    await expect(blind(16).then(gameNfg)).rejects.toThrow(TooLargeError);
  });
});

describe("the LP file", () => {
  test.each(REQUESTS)("is solved by HiGHS to the same value", async (request) => {
    const solution = highs.solve(programLp(request), { output_flag: false });
    expect(solution.Status).toBe("Optimal");
    expectRelative(1 / solution.ObjectiveValue, (await solve(request)).poa, 1e-7);
  });

  test("is in whole numbers if it is exact", async () => {
    const request = {
      ...FIGURE_1,
      welfare: { type: "detection", probability: "1/3" },
      utility: { type: "equal-share" },
    };
    const lp = programLp({ ...request, exact: true });
    expect(lp.split("Subject To")[1]).not.toMatch(/[./]|\de/);
    expectRelative(1 / highs.solve(lp, { output_flag: false }).ObjectiveValue, (await solve(request)).poa, 1e-7);
  });

  test("keeps names inside comments, and lines within CPLEX's length", () => {
    const lines = programLp({ network: named(["a\nEnd", "\x01".repeat(200)]), welfare: root }).split("\n");
    expect(lines.filter((line) => line.includes("End"))).toEqual(["\\ Class 1: a\\u000aEnd", "End"]);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(255);
  });

  test("is refused past its size", () => {
    expect(() => programLp({ network: { type: "ring", agents: 9 }, welfare: covering })).toThrow(/limit is 100,000/);
  });
});

test("every file that states a guarantee states its reach too", async () => {
  const result = await solve({ network: { type: "ring", agents: 6 }, welfare: covering, reach: { most: 2 } });
  for (const format of ["latex", "python", "c", "matlab", "typescript", "nfg", "lp"]) {
    const text = await EXPORTS.find((entry) => entry.format === format).write(result);
    expect(text.replace(/\n\W+/g, " "), format).toContain("assumes that at most 2 agents can use any one resource");
  }
});

test("the library writes code in a named language, and a sweep with its unbounded and failed rows", async () => {
  const result = await solve(FIGURE_1);
  expect(sightline.utilitiesCode(result, "python")).toContain("def utility(agent, seen):");
  expect(() => sightline.utilitiesCode(result, "rust")).toThrow(/language: .*"python"/);
  const asked = {
    request: { network: { type: "empty", agents: 1 }, cost: affine, utility: { type: "formula", formula: "1" } },
    vary: [{ path: "utility.formula", values: ["1", "0", "=s s"] }],
  };
  const rows = rowsOf(sightline.sweepCsv(asked, await sightline.sweep(asked)));
  expect(rows.map((row) => [row[0], row[1], row[4]].join(" "))).toEqual([
    "utility.formula poa status",
    "1 1 optimal",
    "0 inf optimal",
    "'=s s  failed",
  ]);
});

test("DOT keeps any name in one node", () => {
  const network = named(['a"; b -> "c', "d\\", "node", "<e>", "\\N", "李 // x"]);
  expect(readBrief(networkDot(network))).toBe(brief(network));
});

test("digraph6 matches nauty's example, and has a longer size from 63 agents", () => {
  const edges = [
    [1, 3],
    [1, 5],
    [4, 2],
    [4, 5],
  ];
  expect(networkDigraph6({ type: "graph", agents: 5, edges })).toBe("&DI?AO?");
  const ring = { type: "ring", agents: 63 };
  expect(networkDigraph6(ring).slice(0, 5)).toBe("&~??~");
  expect(readBrief(networkDigraph6(ring))).toBe(readBrief(JSON.stringify(ring)));
});

test.each([
  gameNfg,
  networkDigraph6,
  networkDot,
  programLp,
  utilitiesCsv,
  utilitiesLatex,
  sightline.robustnessCsv,
  sightline.sweepCsv,
  sightline.networkTikz,
  sightline.utilitiesPgfplots,
  (result) => sightline.utilitiesCode(result, "c"),
])("%o refuses what is not its input", (write) => {
  for (const value of [null, {}, "ring:8"]) expect(() => write(value)).toThrow(sightline.InputError);
});
