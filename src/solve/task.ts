/** The two ends of a solve: from a request to a nameless instance, and from its solution to a result. */
import { canonicalLabelling } from "../model/canonical.ts";
import { countStates, invert, reorderClasses, shapeOf } from "../model/classes.ts";
import { reject } from "../model/errors.ts";
import { range, sortedSet } from "../model/network.ts";
import { objectiveOf } from "../model/objective.ts";
import { parse } from "../model/parse.ts";
import { buildProblem, isIdle, type Problem } from "../model/problem.ts";
import { inDictionaryOrder } from "../model/reach.ts";
import { type AnyRequest, anyDesignRequestSchema, anyEvaluateRequestSchema } from "../model/request.ts";
import { type AnyBounds, type AnyResult, type Certificate, type Kind, statusOf } from "../model/result.ts";
import { PASS_STATES } from "../proof/choose-search.ts";
import type { Model } from "../proof/row-set.ts";
import { denseCounts, renamed, type WeightedTuple } from "../proof/tuples.ts";
import type { Tables } from "../proof/unknowns.ts";
import { formatOf } from "./format.ts";

/** Changes whenever the same instance could get another solution. Memos are keyed by it. */
export const SOLVER_VERSION = 2;

/** A problem without names, with its classes in canonical order. */
export interface Instance extends Model, Pick<Problem, "utilities" | "tolls"> {
  /** For each class, the first class that a symmetry of the problem maps it to. */
  readonly orbits: readonly number[];
}

/** The answer for an instance, in its order of classes. It is plain JSON. */
export interface Solution {
  readonly bounds: AnyBounds;
  readonly tables: Tables;
  readonly certificate: (Omit<Certificate, "tuples"> & { readonly tuples: readonly WeightedTuple[] }) | null;
}

export interface Task {
  readonly request: AnyRequest;
  readonly problem: Problem;
  readonly instance: Instance;
  /** For each class of the problem, its place in the instance. */
  readonly places: readonly number[];
}

/** Past so many classes and groups, or links between them, finding a canonical order takes longer than it saves. */
const CANONICAL = { classes: 1000, withGroups: 60, links: 20_000 };

function canonicalOrder(problem: Problem): { order: readonly number[]; orbits: readonly number[] } {
  const { sizes, observes } = shapeOf(problem.network);
  const groups = problem.reach?.groups ?? [];
  const links = observes.reduce((sum, { length }) => sum + length, 0);
  const most = groups.length > 0 ? CANONICAL.withGroups : CANONICAL.classes;
  if (isIdle(problem) || sizes.length + groups.length > most || links > CANONICAL.links) {
    return { order: range(sizes.length), orbits: range(sizes.length) };
  }
  // A group is one more vertex, which observes its classes.
  const colours = sizes.map((size, at) => `${size} ${observes[at].includes(at)} ${problem.utilities?.[at] ?? ""}`);
  const { order, orbits } = canonicalLabelling([...observes, ...groups], [...colours, ...groups.map(() => "group")]);
  return { order: order.filter((at) => at < sizes.length), orbits };
}

/** Parses a request and puts it in canonical form. Throws an `InputError` or a `TooLargeError`; solves nothing. */
export function prepare(kind: Kind, input: unknown): Task {
  const request = parse(kind === "design" ? anyDesignRequestSchema : anyEvaluateRequestSchema, input);
  if (request.exact) reject("exact", "Exact answers are not available.");
  const problem = buildProblem(request);
  const { sense, functions, utilities, reach, tolls } = problem;
  const { order, orbits } = canonicalOrder(problem);
  const places = invert(order);
  const firsts = new Map(order.map((at, place) => [orbits[at], place] as const).reverse());
  const groups =
    reach?.groups?.map((group) => sortedSet(group.map((at) => places[at]))).sort(inDictionaryOrder) ?? null;
  const instance: Instance = {
    ...shapeOf(reorderClasses(problem.network, order)),
    sense,
    functions,
    reach: reach && { most: reach.most, groups },
    utilities: utilities && order.map((at) => utilities[at]),
    tolls,
    orbits: order.map((at) => firsts.get(orbits[at]) as number),
  };
  return { request, problem, instance, places };
}

/**
 * Text that is the same for problems that differ only in names, order or how they were written.
 * It spells out the whole instance, so equal keys always mean equal solutions.
 */
export function instanceKey({ sizes, observes, sense, functions, reach, utilities, tolls, orbits }: Instance): string {
  return JSON.stringify([SOLVER_VERSION, sizes, observes, sense, functions, reach, utilities, tolls, orbits]);
}

function certificateOf(
  { request, problem, instance, places }: Task,
  solved: NonNullable<Solution["certificate"]>,
): Certificate {
  const { mu, lambda, tuples, work, clusters } = solved;
  const order = invert(places);
  const { listed } = objectiveOf(request);
  return {
    mu,
    lambda: places.map((place) => lambda[place]),
    tuples: tuples.map((tuple) => {
      const own = renamed(tuple, order);
      return {
        theta: tuple.theta,
        ...(problem.reach?.groups
          ? { counts: own.counts.map(([a, x, b]) => [a, x, b]), classes: own.classes }
          : { counts: denseCounts(own, places.length) }),
        ...(listed && { function: tuple.function ?? 0 }),
      };
    }),
    ...(work !== undefined && countStates(instance) > PASS_STATES && { work }),
    ...(clusters && { clusters: places.map((place) => clusters[place]) }),
  };
}

/** The result of a task, in the caller's own names and order. */
export function assemble(task: Task, { bounds, tables, certificate }: Solution): AnyResult {
  const { request, problem, places, instance } = task;
  const { agents, classes } = problem.network;
  const { listed } = objectiveOf(request);
  return {
    format: formatOf(request, isIdle(problem) || countStates(instance) <= PASS_STATES),
    ...("utility" in request ? { kind: "evaluate", problem: request } : { kind: "design", problem: request }),
    status: statusOf(bounds),
    poa: problem.sense === "cost" ? bounds.upper : bounds.lower,
    bounds: { ...bounds },
    classes: classes.map(({ members, observes }, at) => ({
      agents: members.map((agent) => agents[agent]),
      observes: [...observes],
      ...(listed
        ? { utilities: tables[places[at]].map((table) => [...table]) }
        : { utility: [...tables[places[at]][0]] }),
    })),
    certificate: certificate && certificateOf(task, certificate),
  };
}
