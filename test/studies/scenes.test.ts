/** What the sensor application says about its examples must stay true. */
import { expect, test } from "vitest";
import { encodeFragment } from "../../site/client/link.ts";
import { readScene } from "../../site/studies/play/read-scene.ts";
import { playScene } from "../../site/studies/play/run.ts";
import { distance, FULL_RANGE, onMap, randomMap, requestsOf } from "../../site/studies/play/scene.ts";
import { EXAMPLES } from "../../site/studies/play/scenes.ts";
import { tallyMaps } from "../../site/studies/play/tally.ts";
import { nodeSolver } from "../../src/node-solver.ts";
import { STUDIES } from "../../src/studies/studies.ts";

const play = (request) => STUDIES.play.plan(request).run(nodeSolver);

async function playsOf(label) {
  const { scene } = EXAMPLES.find((example) => example.label === label);
  return (await playScene(scene, play)).plays;
}

test.each([
  ["The design pays off", 1],
  ["Marginal contribution wins", -1],
  ["Radio silence", 0],
])("%s", async (label, sign) => {
  const [design, marginal] = await playsOf(label);
  expect(design.trace.start).toEqual(marginal.trace.start);
  expect(design.guarantee).toBeGreaterThanOrEqual(marginal.guarantee - 1e-9);
  expect(Math.sign(design.trace.end.welfare - marginal.trace.end.welfare)).toBe(sign);
});

test("Nobody settles", async () => {
  expect((await playsOf("Nobody settles")).map(({ equilibriumCount }) => equilibriumCount)).toEqual([0, 0]);
});

test("All in range", async () => {
  const [, { bestRatio, worstRatio }] = await playsOf("All in range");
  expect(bestRatio).toBeCloseTo(1, 12);
  expect(worstRatio).toBeLessThan(0.95);
  expect(distance(onMap({ x: 0, y: 0 }), onMap({ x: 1e3, y: 1e3 }))).toBeLessThan(FULL_RANGE);
});

test("any random map comes back from its address, and another page's address is refused", () => {
  for (let seed = 0; seed < 50; seed++) {
    const scene = { ...EXAMPLES[2].scene, ...randomMap(seed) };
    expect(readScene(encodeFragment(scene))).toEqual(scene);
  }
  expect(() => readScene(encodeFragment({ network: { type: "ring", agents: 3 } }))).toThrow(/no map of sensors/);
});

test("a link without a sensing range keeps its game, and a sensing range tightens the guarantee", async () => {
  const { sensing: _, ...older } = EXAMPLES[0].scene;
  const scene = readScene(encodeFragment(older));
  expect(requestsOf(scene)[0].reach).toBeUndefined();
  expect(requestsOf(scene)[0].game.agents.map(({ actions }) => actions.length)).toEqual(Array(7).fill(4));
  const [[loose], [tight]] = [(await playScene(scene, play)).plays, await playsOf(EXAMPLES[0].label)];
  expect(tight.guarantee).toBeGreaterThan(loose.guarantee + 0.05);
});

test("the tally counts what the maps of its seeds give, sensors without a target among them", async () => {
  const settings = { range: 200, sensing: 90, probability: 0.8 };
  const gaps = [];
  for (let seed = 1; seed <= 12; seed++) {
    const { plays } = await playScene({ ...EXAMPLES[0].scene, ...settings, ...randomMap(seed), seed }, play);
    for (const { worstRatio, guarantee } of plays) expect(worstRatio).toBeGreaterThanOrEqual(guarantee);
    gaps.push(plays[0].trace.end.welfare - plays[1].trace.end.welfare);
  }
  const { settled, rules } = await tallyMaps(settings, play, { maps: 12 });
  expect(settled).toBe(12);
  expect(rules.map(({ wins }) => wins)).toEqual([1, -1].map((sign) => gaps.filter((gap) => sign * gap > 1e-7).length));
  expect(rules[0].wins + rules[1].wins).toBeGreaterThan(0);
  expect(rules[0].guarantee).toBeGreaterThan(rules[1].guarantee);
});
