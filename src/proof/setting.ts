import { countStates, observersOf, type Shape } from "../model/classes.ts";
import { WelfareCurve } from "../model/welfare-curve.ts";

/** How many agents of a class use a resource: a at the equilibrium only, x at both, b at the optimum only. */
export type Counts = readonly [a: number, x: number, b: number];

/** A type of resource: its counts in each class. Each tuple is one row of Theorems 2 and 3. */
export type Tuple = readonly Counts[];

/** A tuple with θ, the total value of the resources of its type. */
export interface WeightedTuple {
  readonly theta: number;
  readonly counts: Tuple;
}

/** A_t, the users at the equilibrium. */
export const atEquilibrium = (tuple: Tuple): number => tuple.reduce((sum, counts) => sum + counts[0] + counts[1], 0);

/** B_t, the users at the optimum. */
export const atOptimum = (tuple: Tuple): number => tuple.reduce((sum, counts) => sum + counts[1] + counts[2], 0);

/** Classes and welfare, with all tables laid end to end: f_j(s) is entry `offsets[j] + s − 1`. */
export class Setting implements Shape {
  readonly sizes: readonly number[];
  readonly observes: readonly (readonly number[])[];
  readonly observers: readonly (readonly number[])[];
  /** 1 if the members of a class see each other, else 0. */
  readonly seesItself: readonly number[];
  /** Where each class's table starts, and then the total number of entries. */
  readonly offsets: readonly number[];
  readonly entries: number;
  readonly states: number;
  readonly curve: WelfareCurve;

  constructor(shape: Shape, welfare: readonly number[]) {
    const { sizes, observes } = shape;
    this.sizes = sizes;
    this.observes = observes;
    this.observers = observersOf(observes);
    this.seesItself = observes.map((seen, at) => Number(seen.includes(at)));
    const offsets = [0];
    observes.forEach((seen, at) => {
      offsets.push(seen.reduce((sum, other) => sum + sizes[other], offsets[at] + 1 - this.seesItself[at]));
    });
    this.offsets = offsets;
    this.entries = offsets[sizes.length];
    this.states = countStates(shape);
    this.curve = new WelfareCurve(welfare);
  }

  /** Calls `add` with each non-zero term of g_j(t) = a_j·f_j(A_tj) − b_j·f_j(A_tj + 1), once an entry. */
  eachTerm(tuple: Tuple, add: (entry: number, coefficient: number, group: number) => void): void {
    for (let group = 0; group < tuple.length; group++) {
      const [a, , b] = tuple[group];
      if (a === 0 && b === 0) continue;
      let joining = this.offsets[group];
      for (const other of this.observes[group]) joining += tuple[other][0] + tuple[other][1];
      if (this.seesItself[group]) {
        if (a > 0) add(joining - 1, a, group);
        if (b > 0) add(joining, -b, group);
      } else if (a !== b) add(joining, a - b, group);
    }
  }

  /** The class whose table holds an entry. */
  classOfEntry(entry: number): number {
    return this.offsets.findLastIndex((offset) => offset <= entry);
  }

  /** The tuple whose only term is `sign` times one entry: one agent leaves or joins, and those it sees stay. */
  loneTuple(entry: number, sign: 1 | -1): Tuple {
    const group = this.classOfEntry(entry);
    const tuple = this.sizes.map((): [number, number, number] => [0, 0, 0]);
    tuple[group][sign > 0 ? 0 : 2] = 1;
    let others = entry - this.offsets[group];
    for (const other of this.observes[group]) {
      tuple[other][1] = Math.min(others, this.sizes[other] - Number(other === group));
      others -= tuple[other][1];
    }
    return tuple;
  }

  /** Cuts a list with a number for each entry into a table for each class. */
  tablesOf(values: Float64Array): number[][] {
    return this.sizes.map((_, at) => Array.from(values.subarray(this.offsets[at], this.offsets[at + 1])));
  }
}
