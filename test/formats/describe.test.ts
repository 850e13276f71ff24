import { expect, test } from "vitest";
import { classNames, describePoa, describeResult } from "../../src/formats/describe.ts";

test.each([
  ["optimal", 1.00001, 1.00001, "1.0001"],
  ["optimal", 12345.2, 12345.2, "12345.20"],
  ["optimal", 3.216e12, 3.216e12, "3.22e12"],
  ["optimal", null, null, "unbounded"],
  ["bounded", 2.00009, 2.50001, "2.0000 to 2.5001"],
  ["bounded", 2.5, null, "2.5000 or more"],
])("a cost that is %s between %s and %s reads %s", (status, lower, upper, text) => {
  expect(describePoa({ status, bounds: { lower, upper } })).toBe(text);
});

test("a cost's guarantee is rounded up, and its limit down", () => {
  const problem = { network: { type: "empty", agents: 1 }, cost: { type: "power", exponent: 2 } };
  const result = { kind: "design", problem, status: "bounded", classes: [{ agents: ["1"] }] };
  const summaryOf = (lower, upper) => describeResult({ ...result, bounds: { lower, upper } }).summary;
  expect(summaryOf(2.00009, 2.50001)).toMatch(/at most 2\.5001 times .* no design guarantees a factor below 2\.$/);
  expect(summaryOf(2, null)).toMatch(/^No guarantee has been proved/);
});

test("classes keep the network's names when they are merged or split", () => {
  const classes = Object.entries({ a: 1, b: 1, c: 2 }).map(([name, size]) => ({ name, size, observes: [] }));
  const found = [["1", "2"], ["3"], ["4"]].map((agents) => ({ agents }));
  expect(classNames({ type: "classes", classes }, found)).toEqual(["a + b", "c (1)", "c (2)"]);
  expect(classNames({ type: "empty", agents: 4 }, found)).toEqual(["C1", "C2", "C3"]);
});
