/** The text of each download, by its file's name. It brings in zod, so it is imported only when one is asked for. */
import { utilitiesCsv } from "../../../src/formats/write/csv.ts";
import { networkDigraph6 } from "../../../src/formats/write/digraph6.ts";
import { networkDot } from "../../../src/formats/write/dot.ts";
import { utilitiesLatex } from "../../../src/formats/write/latex.ts";
import { programLp } from "../../../src/formats/write/lp.ts";
import { gameNfg } from "../../../src/formats/write/nfg.ts";
import type { Result } from "../../../src/model/result.ts";
import { worstCaseGame } from "../../../src/proof/worst-case-game.ts";

const json = (value: unknown): string => `${JSON.stringify(value)}\n`;

export const EXPORTS = {
  "result.json": json,
  "request.json": ({ problem }) => json(problem),
  "utilities.csv": utilitiesCsv,
  "utilities.tex": utilitiesLatex,
  "worst-case-game.json": (result) => json(worstCaseGame(result)),
  "worst-case-game.nfg": gameNfg,
  "program.lp": ({ problem }) => programLp(problem),
  "network.dot": ({ problem }) => networkDot(problem.network),
  "network.d6": ({ problem }) => `${networkDigraph6(problem.network)}\n`,
} satisfies Record<string, (result: Result) => string>;

export type ExportName = keyof typeof EXPORTS;
