/** The example of the home page, solved when the site is built. */
import type { DesignRequest } from "../../src/model/request.ts";
import { nodeSolver } from "../../src/node-solver.ts";
import { FIGURE_1 } from "../components/network/sample-networks.ts";
import { alternativesTo, barOf } from "../components/result/alternatives.ts";

export const request: DesignRequest = { network: FIGURE_1, welfare: { type: "detection", probability: 0.5 } };

export const result = await nodeSolver.design(request);

export const bars = await Promise.all(
  alternativesTo(result).map(async (alternative) => {
    const { request } = alternative;
    if (!request) return barOf(alternative, result);
    return barOf(alternative, await ("utility" in request ? nodeSolver.evaluate(request) : nodeSolver.design(request)));
  }),
);
