/** The example of the home page, which is the one that the designer opens on. It is solved when the site is built. */
import { nodeSolver } from "../../src/node-solver.ts";
import { FIRST_STATE } from "../components/problem-form/presets.ts";
import { alternativesTo, barOf } from "../components/result/alternatives.ts";

export const result = await nodeSolver.design({ network: FIRST_STATE.network, welfare: FIRST_STATE.welfare });

export const bars = await Promise.all(
  alternativesTo(result).map(async (alternative) => {
    const { request } = alternative;
    if (!request) return barOf(alternative, result);
    return barOf(alternative, await ("utility" in request ? nodeSolver.evaluate(request) : nodeSolver.design(request)));
  }),
);
