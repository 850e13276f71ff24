import { expect, test } from "vitest";
import { readNetwork } from "../../src/formats/read-network.ts";
import { InputError } from "../../src/model/errors.ts";
import { seededRandom } from "../../src/model/random.ts";
import { brief } from "../support/networks.ts";
import { layoutsOf, randomNetwork } from "./layouts.ts";

const random = seededRandom(13);
const CASES = Array.from({ length: 100 }, () => randomNetwork(random)).map((graph) => [graph, layoutsOf(graph)]);
const sorted = ({ agents, edges }) => brief({ agents: agents.toSorted(), edges });

test.each(Object.keys(CASES[0][1]))(
  "%s: a guess gives the same network or a refusal, and options always give it",
  (layout) => {
    let guessed = 0;
    for (const [{ agents, edges }, layouts] of CASES) {
      const [file, { numbered, ...options }] = layouts[layout];
      const name = (agent) => (numbered ? String(agents.indexOf(agent) + 1) : agent);
      const expected = sorted({ agents: agents.map(name), edges: edges.map((edge) => edge.map(name)) });
      expect(sorted(readNetwork(file, options).network), String(file)).toBe(expected);
      try {
        expect(sorted(readNetwork(file).network), String(file)).toBe(expected);
        guessed++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    // Refusing everything would pass too. Only a header of unknown words is refused as a rule.
    if (!/unknown|relation/.test(layout)) expect(guessed).toBeGreaterThan(0.6 * CASES.length);
  },
);
