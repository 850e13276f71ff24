/** What rounding an optimal design to a few decimals costs. */
import { formatLower } from "../../../src/formats/display.ts";
import { complete } from "../../components/network/sample-networks.ts";
import type { Table } from "../table.ts";
import { COVERING, claim, FULL_INFORMATION, solve } from "./solve.ts";

const network = complete(15);
/** The rule names one of the optimal tables, so the rows do not depend on which the solver would choose. */
export const design = await solve(network, COVERING, FULL_INFORMATION);

async function rowFor(decimals: number): Promise<string[]> {
  const values = design.classes[0].utility.map((value) => Number(value.toFixed(decimals)));
  const { poa } = await solve(network, COVERING, { type: "table", values });
  claim(poa < design.poa, `rounding to ${decimals} decimals loses some of the guarantee`);
  return [String(decimals), formatLower(poa, 8)];
}

export const roundingTable: Table = {
  caption: "The optimal covering table of 15 agents that all see each other, rounded and then evaluated.",
  head: ["Decimals kept", "Guarantee"],
  rows: [...(await Promise.all([1, 2, 4, 6].map(rowFor))), ["All", formatLower(design.poa, 8)]],
};
