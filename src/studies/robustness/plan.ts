/** The solves of a study, with equivalent ones merged, and their cost. */
import { TooLargeError } from "../../model/errors.ts";
import { classIndices, type Network, range, sightCounts } from "../../model/network.ts";
import type { DesignRequest, EvaluateRequest, WelfareSpec } from "../../model/request.ts";
import type { Assignment } from "../../model/utility.ts";
import { expectedWork } from "../../solve/cost.ts";
import { instanceKey, prepare, type Task } from "../../solve/task.ts";
import { CHARACTER_WORK, checkCost, type StudyCost, type StudyLimits } from "../options.ts";
import { type Failure, failuresOf } from "./failures.ts";
import type { RobustnessRequest } from "./schema.ts";

export interface Solve {
  readonly request: DesignRequest | EvaluateRequest;
  readonly work: number;
}

/** The two solves that rate one network. */
export interface Pair {
  readonly kept: Solve;
  readonly redesigned: Solve;
}

export interface FailurePlan {
  readonly intact: Pair;
  readonly rows: readonly { readonly failed: string[]; readonly pair: Pair }[];
  readonly solves: readonly Solve[];
  readonly cost: StudyCost;
}

/** The length of a row's JSON without its names. */
const ROW_CHARACTERS = 230;

/** Building one failed network and finding its canonical form: for a plan, and again for the solver. */
const preparationWork = ({ agents, classes }: Network): number => 500 + 4 * agents.length + 20 * classes.length ** 2;

const ADVICE =
  'Let fewer agents fail with "upTo", or run it on the robustness page, with the command or with the library.';

/** The same network as a request. Its agents are renamed "1" to "n" in the order of the classes. */
function designRequest(network: Network, welfare: WelfareSpec): DesignRequest {
  const classes = network.classes.map(({ members, observes }, name) => ({
    name,
    size: members.length,
    observes: [...observes],
  }));
  return { network: { type: "classes", classes }, welfare };
}

/** Each agent reads its old table at the smaller count that it now sees. The entries beyond go unused. */
function keptTables(remains: Network, tableOf: (agent: number) => readonly number[]): EvaluateRequest["utility"] {
  const sights = sightCounts(remains);
  let next = 1;
  const classes = remains.classes.map(({ members }, at) => {
    const table = tableOf(members[0]).slice(0, sights[at]);
    next += members.length;
    // Only the sign of a lone f(1) matters. With it alone, agents that went blind can share a class.
    return {
      agents: range(members.length, next - members.length),
      utility: table.length > 1 ? table : [Math.sign(table[0])],
    };
  });
  return { type: "custom", classes };
}

function prepareFailed(request: Solve["request"]): Task {
  try {
    return prepare("utility" in request ? "evaluate" : "design", request);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    throw new TooLargeError(`One of this study's networks is too large. ${error.message}`);
  }
}

/** Lists the solves for keeping these tables. It gives up as soon as their cost is past the limits. */
export function planFailures(
  request: RobustnessRequest,
  { network, tables }: Assignment,
  limits: StudyLimits,
): FailurePlan {
  const classOfAgent = classIndices(network);
  const solves = new Map<string, Solve>();
  let work = 0;
  const charge = (units: number): void => {
    work += units;
    checkCost({ work, solves: solves.size }, limits, ADVICE);
  };

  const solveOf = (problem: Solve["request"]): Solve => {
    const { instance } = prepareFailed(problem);
    // The welfare is the same throughout, and long.
    const key = instanceKey({ ...instance, functions: [] });
    const known = solves.get(key);
    if (known) return known;
    const solve = { request: problem, work: expectedWork(instance) };
    solves.set(key, solve);
    charge(solve.work);
    return solve;
  };
  const pairOf = (remains: Network): Pair => {
    const design = designRequest(remains, request.welfare);
    const redesigned = solveOf(design);
    const kept = solveOf({ ...design, utility: keptTables(remains, (agent) => tables[classOfAgent[agent]]) });
    return { kept, redesigned };
  };

  const intact = pairOf(network);
  // What is known without building a network is charged first, so that a long study is refused at once.
  const distinct = new Map<string, Failure>();
  const listed = Array.from(failuresOf(request, network), (failure) => {
    const { failed, label } = failure;
    charge(CHARACTER_WORK * failed.reduce((sum, name) => sum + name.length + 3, ROW_CHARACTERS));
    if (!distinct.has(label)) {
      distinct.set(label, failure);
      charge(preparationWork(network));
    }
    return { failed, label };
  });
  const pairs = new Map([...distinct].map(([label, { remains }]) => [label, pairOf(remains())]));
  const rows = listed.map(({ failed, label }) => ({ failed, pair: pairs.get(label) as Pair }));
  return { intact, rows, solves: [...solves.values()], cost: { work: Math.ceil(work), solves: solves.size } };
}
