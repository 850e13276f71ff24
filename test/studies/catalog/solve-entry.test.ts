import { expect, test } from "vitest";
import { nodeSolver } from "../../../src/node-solver.ts";
import { rounded } from "../../../src/studies/catalog/entry.ts";
import { solveTables, solveValues } from "../../../src/studies/catalog/solve-entry.ts";

const network = { type: "ring", agents: 6 };

test("a value that its certificate does not prove is refused", async () => {
  const design = async (request) => ({
    ...(await nodeSolver.design(request)),
    poa: 0.9,
    bounds: { lower: 0.9, upper: 0.9 },
  });
  await expect(solveValues({ ...nodeSolver, design }, network, "covering")).rejects.toThrow(
    /"ring".*bounds\.lower is 0\.9/,
  );
});

test("true bounds that leave a stored decimal open are refused", async () => {
  const design = (request) => nodeSolver.design(request, { budget: { rounds: 1 } });
  await expect(solveValues({ ...nodeSolver, design }, network, "power:0.5")).rejects.toThrow(
    /differ within 8 decimals/,
  );
});

test("a value that should have a fraction and has none is refused", async () => {
  const design = ({ exact, ...request }) => nodeSolver.design(request);
  await expect(solveValues({ ...nodeSolver, design }, network, "covering")).rejects.toThrow(/No fraction was proved/);
});

test("tables that fall short of the optimum are refused", async () => {
  const evaluate = (request) => nodeSolver.evaluate({ ...request, utility: { type: "marginal" } });
  await expect(solveTables({ ...nodeSolver, evaluate }, network, "covering")).rejects.toThrow(
    /Rounding its tables loses/,
  );
});

test("noise cannot round a value on a boundary both ways", () => {
  expect([-1e-15, 0, 1e-15].map((noise) => rounded(301 / 512 + noise))).toEqual([0.58789063, 0.58789063, 0.58789063]);
  expect(rounded(-1e-15)).toBe(0);
});
