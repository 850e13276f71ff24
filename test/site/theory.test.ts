import { expect, test } from "vitest";
import { FIGURE_1, PAIR } from "../../site/components/network/sample-networks.ts";
import { COVERING, solve } from "../../site/theory/examples/solve.ts";
import { exact, poa } from "../../site/theory/numbers.ts";
import { combination, typeset } from "../../site/theory/tex.ts";
import { worstCaseGame } from "../../src/index.ts";
import { outcomesOf, worstShare } from "../../src/studies/play/outcomes.ts";
import { FIGURE_1 as REFERENCE } from "../support/results.ts";

test.each([
  [7 / 18 + 1e-15, "7/18"],
  [-1 / 12, "−1/12"],
  [-1e-17, "0"],
  [2, "2"],
  [0.5 + 1e-7, "0.5"],
  [Math.SQRT1_2, "0.7071"],
])("%d is shown as %s", (value, text) => {
  expect(exact(value)).toBe(text);
});

test("a price of anarchy gets its decimals unless the fraction is plain", () => {
  const texts = [2 / 3, 7 / 18, 1 - 1 / Math.E].map((value) => poa({ poa: value }).replaceAll("\u00a0", " "));
  expect(texts).toEqual(["2/3", "7/18 ≈ 0.3889", "0.6321"]);
});

test("sums drop their zero terms and their coefficients of 1", () => {
  const sum = (...coefficients) => combination(coefficients.map((value, at) => [value, ["", "x", "y"][at]]));
  expect([sum(1, 1, -2), sum(0, -1, 0), sum(0, 0, 0)]).toEqual(["1 + x - 2y", "- x", "0"]);
});

test("computed text stays text, and a bad formula fails the build", () => {
  expect(typeset("<b> & $x$")).toMatch(/^&lt;b&gt; &amp; <span.*class="katex"/);
  expect(() => typeset("$\\nothing$")).toThrow("Undefined control sequence");
});

test("the pages' Figure 1 is the reference case", () => {
  expect(FIGURE_1.edges.map(String).sort()).toEqual(REFERENCE.network.edges.map(String).sort());
});

test("playing a worst-case game profile by profile gives the solver's value", async () => {
  const result = await solve(FIGURE_1, COVERING);
  const outcomes = outcomesOf(worstCaseGame(result), result);
  expect(outcomes).toHaveLength(2 ** 5);
  expect(worstShare(outcomes)).toBeCloseTo(7 / 18, 9);
});

test("an example without a proof fails the build", async () => {
  await expect(solve(PAIR, COVERING, { type: "table", values: [0, 0] })).rejects.toThrow("the solver disagrees");
});
