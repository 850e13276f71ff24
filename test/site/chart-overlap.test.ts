import { expect, test } from "vitest";
import { pointTurns, stretchesOf } from "../../site/components/chart/overlap.ts";

const line = (...heights) => heights.map((y, at) => [10 * at, y]);

test("lines take turns only along the stretch that they share", () => {
  const [first, second, apart] = stretchesOf([line(0, 20, 40, 60), line(30, 20.5, 40, 60), line(90, 90, 90, 90)]);
  expect(first).toEqual([
    { rank: 0, of: 1, places: line(0, 20) },
    { rank: 0, of: 2, places: line(0, 20, 40, 60).slice(1) },
  ]);
  expect(second.map(({ rank, of }) => [rank, of])).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(apart).toEqual([{ rank: 0, of: 1, places: line(90, 90, 90, 90) }]);
});

test("lines that only cross share a marker and no stretch", () => {
  const lines = [line(0, 20, 40), line(40, 20, 0), []];
  expect(stretchesOf(lines).map((stretches) => stretches.map(({ of }) => of))).toEqual([[1], [1], []]);
  expect(pointTurns(lines)[1].map(({ rank, of }) => `${rank} of ${of}`)).toEqual(["0 of 1", "1 of 2", "0 of 1"]);
});
