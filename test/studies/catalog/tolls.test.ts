import { expect, test } from "vitest";
import { tollsCsv } from "../../../site/catalog/data/downloads.ts";
import { nodeSolver } from "../../../src/node-solver.ts";
import { solveTolls } from "../../../src/studies/catalog/solve-entry.ts";
import { TOLL_CASES, TOLL_RULES } from "../../../src/studies/catalog/tolls.ts";
import { dataFile, shuffled } from "../../support/catalog.ts";

const tolls = JSON.parse(dataFile("tolls.json"));

const PUBLISHED = {
  none: ["2.50", "9.58", "41.54", "267.64", "1513.57", "12345.20"],
  optimal: ["2.012", "5.101", "15.551", "55.452", "220.401", "967.533"],
  constant: ["2.15", "5.33", "18.36", "89.41", "469.74", "3325.58"],
  marginal: ["3.00", "13.00", "57.36", "391.00", "2124.21", "21337.00"],
};

test.each(TOLL_RULES)("with nobody blind, the rule %s has the published values to their last digit", (rule) => {
  const values = tolls.filter(({ blind }) => blind === 0).map((entry) => entry[rule]);
  expect(values.map((value, at) => value.toFixed(PUBLISHED[rule][at].split(".")[1].length))).toEqual(PUBLISHED[rule]);
});

test("the data is not stale", async () => {
  expect(tolls).toMatchObject(TOLL_CASES);
  for (const entry of shuffled(tolls, 1).slice(0, 4)) {
    const fresh = await solveTolls(nodeSolver, entry);
    for (const rule of TOLL_RULES) expect(Math.abs(fresh[rule] / entry[rule] - 1)).toBeLessThan(1e-6);
  }
});

test("more freedom in the tolls never hurts, and none beats κ blind drivers taking one road", () => {
  for (const { degree, blind, none, optimal, constant, marginal } of tolls) {
    expect(optimal).toBeLessThanOrEqual(Math.min(constant, marginal));
    expect(constant).toBeLessThanOrEqual(none);
    expect(optimal).toBeGreaterThanOrEqual(Math.max(1, blind ** degree));
  }
});

test("a value whose bounds have not met is refused", async () => {
  const design = (request) => nodeSolver.design(request, { budget: { rounds: 1 } });
  await expect(solveTolls({ ...nodeSolver, design }, { degree: 2, blind: 3 })).rejects.toThrow(/have not met/);
});

test("tolls.csv has a row for each case", () => {
  const [head, first, ...rest] = tollsCsv(tolls).trim().split("\n");
  expect(head).toBe("drivers,degree,blind,no_toll,optimal_toll,constant_toll,marginal_toll");
  expect(first).toMatch(/^100,1,0,2\.5,2\.012\d+,2\.147\d+,3$/);
  expect(rest).toHaveLength(TOLL_CASES.length - 1);
});
