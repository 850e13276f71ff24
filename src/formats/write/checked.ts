/** The library's writers, which check their argument. Pages use the plain ones, which bring in no schema. */
import { parse } from "../../model/parse.ts";
import { type NetworkSpec, networkSchema } from "../../model/request.ts";
import { type AnyResult, anyResultSchema } from "../../model/result.ts";
import { type Robustness, robustnessSchema } from "../../studies/robustness/schema.ts";
import * as csv from "./csv.ts";
import * as digraph6 from "./digraph6.ts";
import * as dot from "./dot.ts";
import * as latex from "./latex.ts";

/**
 * A result's tables as CSV, with the columns `agent,class,count,utility`.
 *
 * @example
 * await writeFile("tables.csv", utilitiesCsv(await design(request)));
 */
export const utilitiesCsv = (result: AnyResult): string => csv.utilitiesCsv(parse(anyResultSchema, result));

/**
 * A result's tables as a LaTeX `table`.
 *
 * @example
 * await writeFile("tables.tex", utilitiesLatex(await design(request)));
 */
export const utilitiesLatex = (result: AnyResult): string => latex.utilitiesLatex(parse(anyResultSchema, result));

/**
 * A robustness study as CSV.
 *
 * @example
 * await writeFile("links.csv", robustnessCsv(await robustness({ network, welfare, failures: "links" })));
 */
export const robustnessCsv = (study: Robustness): string =>
  csv.robustnessCsv(parse(robustnessSchema, study) as Robustness);

/**
 * A network in Graphviz's DOT.
 *
 * @example
 * await writeFile("ring.dot", networkDot({ type: "ring", agents: 8 }));
 */
export const networkDot = (network: NetworkSpec): string => dot.networkDot(parse(networkSchema, network));

/**
 * A network in nauty's digraph6.
 *
 * @example
 * const code = networkDigraph6({ type: "ring", agents: 8 });
 */
export const networkDigraph6 = (network: NetworkSpec): string =>
  digraph6.networkDigraph6(parse(networkSchema, network));
