/** Everything that the person has drawn and typed, valid or not, and the request that it amounts to. */
import { shapeOf } from "../../../src/model/classes.ts";
import type { Fault } from "../../../src/model/errors.ts";
import type { Network } from "../../../src/model/network.ts";
import { buildProblem, checkStates, hasIdleAgent } from "../../../src/model/problem.ts";
import { type WelfareSpec, welfareSchema } from "../../../src/model/request.ts";
import { welfareValues } from "../../../src/model/welfare.ts";
import { expectedWork } from "../../../src/solve/cost.ts";
import type { LinkState, SolveRequest } from "../../client/link.ts";
import { networkOfSpec } from "../../components/network/networks.ts";
import { attempt, readForm, type Texts, textsOf } from "../../components/problem-form/fields.ts";
import { draftNetwork, type NetworkDraft, readFamily } from "./network-draft.ts";
import { readUtility, type UtilityForm, utilityForm } from "./utility-form.ts";

export interface WelfareForm {
  readonly type: WelfareSpec["type"];
  /** Of every type, so that a look at another type loses nothing. */
  readonly texts: Texts;
}

export interface Draft {
  readonly network: NetworkDraft;
  readonly welfare: WelfareForm;
  readonly utility: UtilityForm;
}

export interface Reading {
  /** In its coarsest classes. Null while there are no agents. */
  readonly network: Network | null;
  /** w(0) to w(n) */
  readonly welfare: readonly number[] | null;
  /** Null while anything is missing or at fault. */
  readonly request: SolveRequest | null;
  readonly faults: readonly Fault[];
  /** Why a sound request cannot be solved anywhere. */
  readonly tooLarge: string | null;
  /** In the units of `expectedWork`. */
  readonly work: number;
}

const WELFARE_TEXTS: Texts = { exponent: "0.5", probability: "0.5", cap: "2", values: "" };

/** Throws if the network cannot be built. Faults of the welfare and the tables are left to `readDraft`. */
export function draftOf(state: LinkState): Draft {
  return {
    network: draftNetwork(state.network, state.positions),
    welfare: { type: state.welfare.type, texts: { ...WELFARE_TEXTS, ...textsOf(state.welfare) } },
    utility: utilityForm("utility" in state ? state.utility : undefined),
  };
}

export function linkStateOf({ network: { sketch } }: Draft, request: SolveRequest): LinkState {
  return sketch ? { ...request, positions: sketch.vertices.map(({ x, y }) => [x, y]) } : request;
}

/** Checks the tables against the network, and sizes the problem up without solving it. */
function assess(request: SolveRequest): Pick<Reading, "tooLarge" | "work"> {
  // The full-information table can take a second to make, and any other rule gives a problem of the same size.
  const costly = "utility" in request && request.utility.type === "full-information";
  const { network, welfare, tables } = buildProblem(costly ? { ...request, utility: { type: "marginal" } } : request);
  const excess: Fault[] = [];
  if (!tables || !hasIdleAgent(tables)) attempt(excess, () => checkStates(network));
  if (excess.length > 0) return { tooLarge: excess[0].message, work: Infinity };
  return { tooLarge: null, work: expectedWork({ ...shapeOf(network), welfare, tables, orbits: [] }) };
}

export function readDraft({ network: { spec, family }, welfare: form, utility }: Draft): Reading {
  const faults: Fault[] = [];
  if (family) readFamily(family, faults);
  const network = spec && networkOfSpec(spec);
  const welfareSpec = attempt(faults, () => readForm("welfare", welfareSchema, form));
  const welfare = network && welfareSpec && attempt(faults, () => welfareValues(welfareSpec, network.agents.length));
  const question = network && attempt(faults, () => readUtility(utility, network));
  const request =
    spec && welfareSpec && faults.length === 0 ? { network: spec, welfare: welfareSpec, ...question } : null;
  const size = request && attempt(faults, () => assess(request));
  return { network, welfare, faults, request: size && request, tooLarge: null, work: 0, ...size };
}
