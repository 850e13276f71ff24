/** The two ends of a solve: from a request to a nameless instance, and from its solution to a result. */
import { canonicalLabelling } from "../model/canonical.ts";
import { invert, reorderClasses, type Shape, shapeOf } from "../model/classes.ts";
import { range } from "../model/network.ts";
import { parse } from "../model/parse.ts";
import { buildProblem, checkStates, hasIdleAgent, type Problem } from "../model/problem.ts";
import {
  type DesignRequest,
  designRequestSchema,
  type EvaluateRequest,
  evaluateRequestSchema,
} from "../model/request.ts";
import { type Bounds, type Certificate, type Kind, type Result, statusOf } from "../model/result.ts";

/** Changes whenever the same instance could get another solution. Memos are keyed by it. */
export const SOLVER_VERSION = 1;

/** A problem without names, with its classes in canonical order. */
export interface Instance extends Shape, Pick<Problem, "welfare" | "tables"> {
  /** For each class, the first class that a symmetry of the problem maps it to. */
  readonly orbits: readonly number[];
}

/** The answer for an instance, in its order of classes. It is plain JSON. */
export interface Solution {
  readonly bounds: Bounds;
  readonly tables: readonly (readonly number[])[];
  readonly certificate: Certificate | null;
}

export interface Task {
  readonly request: DesignRequest | EvaluateRequest;
  readonly problem: Problem;
  readonly instance: Instance;
  /** For each class of the problem, its place in the instance. */
  readonly places: readonly number[];
}

function canonicalOrder({ network, tables }: Problem): { order: readonly number[]; orbits: readonly number[] } {
  const { sizes, observes } = shapeOf(network);
  if (tables && hasIdleAgent(tables)) return { order: range(sizes.length), orbits: range(sizes.length) };
  checkStates(network);
  const colours = sizes.map((size, at) => `${size} ${observes[at].includes(at)} ${tables?.[at] ?? ""}`);
  return canonicalLabelling(observes, colours);
}

/** Parses a request and puts it in canonical form. Throws an `InputError` or a `TooLargeError`; solves nothing. */
export function prepare(kind: Kind, input: unknown): Task {
  const request = parse(kind === "design" ? designRequestSchema : evaluateRequestSchema, input);
  const problem = buildProblem(request);
  const { welfare, tables } = problem;
  const { order, orbits } = canonicalOrder(problem);
  const instance = {
    ...shapeOf(reorderClasses(problem.network, order)),
    welfare,
    tables: tables && order.map((at) => tables[at]),
    orbits: order.map((at) => order.findIndex((other) => orbits[other] === orbits[at])),
  };
  return { request, problem, instance, places: invert(order) };
}

/**
 * Text that is the same for problems that differ only in names, order or how they were written.
 * It spells out the whole instance, so equal keys always mean equal solutions.
 */
export function instanceKey({ sizes, observes, welfare, tables, orbits }: Instance): string {
  return JSON.stringify([SOLVER_VERSION, sizes, observes, welfare, tables, orbits]);
}

/** The result of a task, in the caller's own names and order. */
export function assemble({ request, problem, places }: Task, { bounds, tables, certificate }: Solution): Result {
  const { agents, classes } = problem.network;
  return {
    format: 1,
    ...("utility" in request ? { kind: "evaluate", problem: request } : { kind: "design", problem: request }),
    status: statusOf(bounds),
    poa: bounds.lower,
    bounds: { ...bounds },
    classes: classes.map(({ members, observes }, at) => ({
      agents: members.map((agent) => agents[agent]),
      observes: [...observes],
      utility: [...tables[places[at]]],
    })),
    certificate: certificate && {
      mu: certificate.mu,
      lambda: places.map((place) => certificate.lambda[place]),
      tuples: certificate.tuples.map(({ theta, counts }) => ({
        theta,
        counts: places.map((place) => [...counts[place]]),
      })),
    },
  };
}
