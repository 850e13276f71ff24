import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Engine } from "../../src/lp/engine.ts";
import { compileWasm } from "../../src/lp/node-wasm.ts";
import { LinearProgram } from "../../src/lp/program.ts";

const module = await compileWasm();
const SETTINGS = { method: "primal", iterations: 50, boundTolerance: 1e-9, costTolerance: 1e-9, pivotTolerance: 1e-9 };

/** Maximise 3x + 2y with x + y ≤ 4 and x ≤ 3. */
function smallProgram(engine = new Engine(module)) {
  const program = new LinearProgram(engine);
  program.setBounds(0, 0, 4);
  program.setBounds(1, 0, 3);
  program.setColumn(0, { cost: 3, rows: [0, 1], values: [1, 1] });
  program.setColumn(1, { cost: 2, rows: [0], values: [1] });
  return program;
}

const ANSWER = { primal: Float64Array.of(3, 1), dual: Float64Array.of(2, 1) };

test("the wasm is the one whose names and offsets the driver knows", () => {
  const bytes = readFileSync(new URL("../../node_modules/glpk.js/dist/glpk.wasm", import.meta.url));
  expect(createHash("sha256").update(bytes).digest("hex")).toBe(
    "acf09a204bbed381fd00fe57a3d4f8337986f28245daba5e977831ba1fc090ca",
  );
});

test("a second solve starts from the first one's basis", () => {
  const program = smallProgram();
  expect(program.solve(SETTINGS)).toEqual({ solution: ANSWER, iterations: 2 });
  program.setColumn(2, { cost: 1, rows: [0], values: [1] });
  expect(program.solve(SETTINGS).iterations).toBe(0);
  program.setColumn(2, { cost: 2.5, rows: [0], values: [1] });
  expect(program.solve(SETTINGS)).toMatchObject({ solution: { primal: Float64Array.of(3, 0, 1) }, iterations: 1 });
});

test("at the limit on steps there is no solution yet, and solving again goes on", () => {
  const program = smallProgram();
  expect(program.solve({ ...SETTINGS, iterations: 1 })).toEqual({ solution: null, iterations: 1, unfinished: true });
  expect(program.solve(SETTINGS)).toEqual({ solution: ANSWER, iterations: 1 });
});

test("a program past the memory cap gives no solution, and the engine works afterwards", () => {
  const solveWide = (engine) => {
    const program = smallProgram(engine);
    for (let at = 2; at < 150_000; at++) program.setColumn(at, { cost: 1, rows: [0], values: [1] });
    return program.solve(SETTINGS).solution;
  };
  const capped = new Engine(module, 20 * 2 ** 20);
  expect(solveWide(new Engine(module)).dual).toEqual(ANSWER.dual);
  expect(solveWide(capped)).toBeNull();
  expect(smallProgram(capped).solve(SETTINGS).solution).toEqual(ANSWER);
});

test.each([
  ["an abort", { cost: 2, rows: [0, 0], values: [1, 1] }],
  ["a NaN", { cost: Number.NaN, rows: [0], values: [1] }],
])("%s gives no solution, and the engine works afterwards", (_, column) => {
  const engine = new Engine(module);
  const broken = smallProgram(engine);
  broken.setBounds(0, 4, 4);
  broken.setColumn(1, column);
  expect(broken.solve(SETTINGS).solution).toBeNull();
  broken.release();
  expect(smallProgram(engine).solve(SETTINGS).solution).toEqual(ANSWER);
});
