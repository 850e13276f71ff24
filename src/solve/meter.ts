import { quote, reject } from "../model/errors.ts";
import type { Budget } from "./options.ts";

/** No problem that converges has come near this many rounds. It ends one that does not. */
const MOST_ROUNDS = 5000;

function limitOf(budget: Budget, key: keyof Budget, otherwise: number): number {
  const value = budget[key] ?? otherwise;
  if (typeof value === "number" && value >= 0) return value;
  return reject(`budget.${key}`, `Expected a number that is at least 0, but got ${quote(value)}.`);
}

/** Counts the work and the rounds of one solve against its budget. It never reads a clock. */
export class Meter {
  work = 0;
  round = 0;
  #mostWork: number;
  #mostRounds: number;

  /** @param usualWork The limit on work if the budget sets none. */
  constructor(budget: Budget = {}, usualWork = Infinity) {
    this.#mostWork = limitOf(budget, "work", usualWork);
    this.#mostRounds = limitOf(budget, "rounds", MOST_ROUNDS);
  }

  get limit(): number {
    return this.#mostWork;
  }

  get workLeft(): number {
    return this.#mostWork - this.work;
  }

  /** Whether another round may start and leave `reserve` units for closing. */
  allowsRound(reserve: number): boolean {
    return this.round < this.#mostRounds && this.workLeft > reserve;
  }

  /** Runs steps that yield their work, and gives what they found. Null if the budget ends first. */
  *pay<Found>(steps: Generator<number, Found>): Generator<false, Found | null> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      this.work += step.value;
      if (this.workLeft <= 0) return null;
      yield false;
    }
  }

  /** Allows at most so many more units. */
  allowOnly(work: number): void {
    this.#mostWork = Math.min(this.#mostWork, this.work + work);
  }

  /** Allows no more rounds, and at most `grace` more units for closing. */
  windDown(grace: number): void {
    this.#mostRounds = 0;
    this.allowOnly(grace);
  }
}
