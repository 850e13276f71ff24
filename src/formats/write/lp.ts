import { parse } from "../../model/parse.ts";
import { buildProblem } from "../../model/problem.ts";
import {
  type DesignRequest,
  designRequestSchema,
  type EvaluateRequest,
  evaluateRequestSchema,
} from "../../model/request.ts";
import { type Combination, type WrittenProgram, writtenProgram } from "../../solve/written-out.ts";
import { listAgents, shorten } from "../display.ts";
import { MOST_LP_ROWS } from "./limits.ts";
import { printable } from "./text.ts";

/** CPLEX reads no line longer than 560 characters, so sums and comments are kept short. */
const TERMS_A_LINE = 6;
const COMMENT_LENGTH = 100;

function sum(terms: Combination, { variables }: WrittenProgram): string {
  const parts = [...terms].map(([variable, coefficient], at) => {
    const start = at > 0 && at % TERMS_A_LINE === 0 ? "\n   " : "";
    return `${start} ${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${variables[variable].name}`;
  });
  return parts.join("") || ` 0 ${variables[0].name}`;
}

const classComment = (names: readonly string[], at: number): string =>
  `\\ Class ${at + 1}: ${shorten(printable(listAgents(names)), COMMENT_LENGTH)}`;

/**
 * A request's linear program in CPLEX LP format, with every row written out: Theorem 3 for a design,
 * and Theorem 2 for an evaluation. Its optimal value is 1/PoA.
 *
 * @example
 * await writeFile("ring.lp", programLp({ network: { type: "ring", agents: 5 }, welfare: { type: "covering" } }));
 */
export function programLp(request: DesignRequest | EvaluateRequest): string {
  const evaluates = typeof request === "object" && request !== null && "utility" in request;
  const problem = buildProblem(parse(evaluates ? evaluateRequestSchema : designRequestSchema, request));
  const program = writtenProgram(problem, MOST_LP_ROWS);
  const { agents, classes } = problem.network;
  const names = classes.map(({ members }) => members.map((agent) => agents[agent]));
  return [
    "\\ The price of anarchy is 1/mu.",
    evaluates ? "\\ lambda_j is the multiplier of class j." : "\\ f_j_s is entry s of the utility table of class j.",
    ...names.map(classComment),
    program.sense === "minimize" ? "Minimize" : "Maximize",
    ` objective:${sum(program.objective, program)}`,
    "Subject To",
    ...Array.from(
      program.rows(),
      ({ terms, relation, bound }, at) => ` t${at + 1}:${sum(terms, program)} ${relation} ${bound}`,
    ),
    "Bounds",
    ...program.variables.map(({ name, free }) => ` ${name} ${free ? "free" : ">= 0"}`),
    "End",
    "",
  ].join("\n");
}
