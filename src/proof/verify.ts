/** Checks a result against the problem that it states, with arithmetic alone. */
import { shapeOf } from "../model/classes.ts";
import { InputError } from "../model/errors.ts";
import { parse } from "../model/parse.ts";
import { buildProblem, checkStates, hasIdleAgent, type Problem } from "../model/problem.ts";
import { type Certificate, type Result, resultSchema, statusOf } from "../model/result.ts";
import { Pass, roundingInMu, unusedResourceRow, WorstRow } from "./lower-bound.ts";
import { Setting } from "./setting.ts";
import { StateCursor } from "./state-cursor.ts";
import { statedClasses, tupleFaults } from "./stated-classes.ts";
import { multiplierUnknowns, tableUnknowns, type Unknowns } from "./unknowns.ts";
import { ratioOf, repairsFor, welfareOf } from "./upper-bound.ts";

/** How far, relatively, a stated number may be from the one that the certificate proves. */
export const TOLERANCE = 1e-9;

/** A sum this small beside the size of its terms counts as zero: doubles cannot tell more. */
const CANCELLATION = 2e-14;

export interface Verdict {
  valid: boolean;
  /** Why the result is rejected, in plain words. Empty if it is valid. */
  reasons: string[];
}

export interface VerifyOptions {
  /** Throw a `TooLargeError` rather than visit more states than this. */
  readonly maxStates?: number;
}

const close = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));

function lowerBoundFaults(result: Result, { mu, lambda }: Certificate, setting: Setting, given: Unknowns): string[] {
  if (!close(result.bounds.lower * mu, 1) || mu <= 0) {
    return [`bounds.lower is ${result.bounds.lower}, but certificate.mu = ${mu} stands for ${1 / mu}.`];
  }
  if (lambda.length !== setting.sizes.length || lambda.some((value) => value < 0)) {
    return [`certificate.lambda needs a number that is not negative for each of the ${setting.sizes.length} classes.`];
  }
  const prices = given.prices(Float64Array.from(lambda));
  if (prices.some((price) => !(Math.abs(price) < 1e250))) return ["certificate.lambda times a table overflows."];
  const unused = unusedResourceRow(setting, prices);
  if (unused.factor > 1 + TOLERANCE) {
    return [`The row of the tuple ${JSON.stringify(unused.tuple)} fails for every μ: λ·f(1) is too small.`];
  }
  // With the prices raised by that last rounding error, the rows with A = 0 hold outright.
  const raised = prices.map((price) => price * Math.max(1, unused.factor));
  const rounding = roundingInMu(setting, raised);
  const worst = new WorstRow(mu * (1 + TOLERANCE) - rounding);
  new Pass(new StateCursor(setting, raised), worst).advance(setting.states);
  if (!worst.tuple) return [];
  const row = `the row of the tuple ${JSON.stringify(worst.tuple)}`;
  return [`certificate.mu is ${mu}, but ${row} needs ${worst.floor + rounding}.`];
}

function upperBoundFaults(result: Result, { tuples }: Certificate, setting: Setting, unknowns: Unknowns): string[] {
  const malformed = tupleFaults(tuples, setting.sizes);
  if (malformed.length > 0) return malformed;
  const { equilibrium, optimum } = welfareOf(setting, tuples);
  if (!close(equilibrium, 1)) return [`The tuples give the equilibrium a welfare of ${equilibrium}, and not 1.`];

  const repairs = repairsFor(unknowns, tuples, CANCELLATION);
  const added = welfareOf(setting, repairs);
  if (!Number.isFinite(optimum + added.equilibrium + added.optimum)) return ["The tuples' values overflow."];
  if (!(added.equilibrium <= TOLERANCE * equilibrium && added.optimum <= TOLERANCE * optimum)) {
    const { index, leftOver } = repairs.reduce((most, repair) => (repair.theta > most.theta ? repair : most));
    if (!unknowns.free) return [`The tuples are no equilibrium: classes[${index}] gains ${-leftOver} by deviating.`];
    const group = setting.classOfEntry(index);
    const entry = `f(${index - setting.offsets[group] + 1}) of classes[${group}]`;
    return [`The tuples do not limit every design: the coefficients of ${entry} sum to ${leftOver}, and not 0.`];
  }
  const proved = ratioOf(setting, [...tuples, ...repairs]);
  return close(result.bounds.upper, proved)
    ? []
    : [`bounds.upper is ${result.bounds.upper}, but the tuples prove ${proved}.`];
}

function summaryFaults({ poa, bounds, status }: Result): string[] {
  const earned = statusOf(bounds);
  return [
    ...(poa === bounds.lower ? [] : [`poa is ${poa}, but must equal bounds.lower, ${bounds.lower}.`]),
    ...(bounds.lower <= bounds.upper * (1 + 2 * TOLERANCE) ? [] : ["bounds.lower is above bounds.upper."]),
    ...(status === earned ? [] : [`status is "${status}", but these bounds make it "${earned}".`]),
  ];
}

function proofFaults(result: Result, problem: Problem, { maxStates }: VerifyOptions): string[] {
  const network = statedClasses(result, problem);
  const tables = result.classes.map(({ utility }) => utility);
  const { certificate, bounds } = result;
  if (hasIdleAgent(tables)) {
    if (result.kind === "design") return ["A design has f(1) > 0 in every class, and this one does not."];
    const zero = certificate === null && bounds.lower === 0 && bounds.upper === 0;
    return zero ? [] : ["Some f(1) ≤ 0, so both bounds must be 0 and the certificate null."];
  }
  if (certificate === null) return ["The certificate is null, but every f(1) is positive, so the PoA is above 0."];
  checkStates(network, maxStates);
  const setting = new Setting(shapeOf(network), problem.welfare);
  const given = multiplierUnknowns(setting, tables);
  return [
    ...lowerBoundFaults(result, certificate, setting, given),
    ...upperBoundFaults(result, certificate, setting, result.kind === "design" ? tableUnknowns(setting) : given),
  ];
}

/**
 * Checks that a result's certificate proves its bounds for the problem that it states. No LP solver runs.
 * Throws an `InputError` if the value does not have the shape of a result.
 *
 * @example
 * const { valid, reasons } = verify(JSON.parse(text));
 */
export function verify(value: unknown, options: VerifyOptions = {}): Verdict {
  const result = parse(resultSchema, value);
  const reasons = summaryFaults(result);
  try {
    reasons.push(...proofFaults(result, buildProblem(result.problem), options));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reasons.push(...error.errors.map(({ path, message }) => `${path}: ${message}`));
  }
  return { valid: reasons.length === 0, reasons };
}
