/**
 * The simplex method in whole numbers, for: minimise μ subject to  gain + terms·y ≤ μ·weight  for some columns.
 *
 * It keeps weights θ ≥ 0 on a basis of columns whose terms cancel, and the point at which those columns are tight.
 * Each unknown starts pinned to a given value and is released only when a column needs it, so a start near the
 * optimum leaves the basis small. The basis's inverse is held as whole numbers over its determinant, and every
 * division in a pivot is exact (Bareiss).
 */

export interface ExactColumn {
  readonly gain: bigint;
  readonly weight: bigint;
  readonly terms: ReadonlyMap<number, bigint>;
}

/** y and μ, as numerators over one positive denominator. */
export interface ExactPoint {
  readonly y: readonly bigint[];
  readonly mu: bigint;
  readonly denominator: bigint;
}

/** How far a point breaks a column, times the point's denominator. */
export function excessAt({ y, mu, denominator }: ExactPoint, { gain, weight, terms }: ExactColumn): bigint {
  let excess = gain * denominator - mu * weight;
  for (const [index, value] of terms) excess += value * y[index];
  return excess;
}

interface Basic<Column> {
  readonly column: Column;
  /** The column's left side at the pins, times their denominator. */
  readonly cost: bigint;
  /** Its row of the inverse is `numerators / over`, where `over` was the determinant when the row last changed. */
  numerators: bigint[];
  over: bigint;
}

export class ExactSimplex<Column extends ExactColumn> {
  /** Multiplications of long numbers so far. */
  operations = 0;
  determinant: bigint;
  readonly #pins: Omit<ExactPoint, "mu">;
  readonly #random: () => number;
  readonly #basis: Basic<Column>[];
  /** The line of each released unknown. Line 0 is that of μ. */
  readonly #lines = new Map<number, number>();

  /**
   * @param first A column with a weight and no terms.
   * @param random Breaks ties, so that the method does not cycle.
   */
  constructor(pins: Omit<ExactPoint, "mu">, first: Column, random: () => number) {
    this.#pins = pins;
    this.#random = random;
    this.determinant = first.weight;
    this.#basis = [this.#basic(first, [1n])];
  }

  #basic(column: Column, numerators: bigint[]): Basic<Column> {
    return { column, cost: excessAt({ ...this.#pins, mu: 0n }, column), numerators, over: this.determinant };
  }

  #current(basic: Basic<Column>): bigint[] {
    const { determinant } = this;
    const { numerators, over } = basic;
    if (over !== determinant) basic.numerators = numerators.map((value) => value && (value * determinant) / over);
    this.operations += over === determinant ? 0 : 2 * numerators.length;
    basic.over = determinant;
    return basic.numerators;
  }

  /** The point at which every column of the basis is tight. */
  get point(): ExactPoint {
    const duals = this.#basis.map(() => 0n);
    for (const basic of this.#basis) {
      this.#current(basic).forEach((value, line) => {
        if (value) duals[line] += basic.cost * value;
      });
    }
    this.operations += duals.length ** 2;
    const y = this.#pins.y.map((pin) => pin * this.determinant);
    for (const [index, line] of this.#lines) y[index] -= duals[line];
    return { y, mu: duals[0], denominator: this.#pins.denominator * this.determinant };
  }

  /** The columns with θ > 0, where θ is `numerator / over` and Σ θ·weight = 1. */
  get weights(): { column: Column; numerator: bigint; over: bigint }[] {
    return this.#basis
      .map(({ column, numerators, over }) => ({ column, numerator: numerators[0], over }))
      .filter(({ numerator }) => numerator > 0n);
  }

  /**
   * Brings a column into the basis, in place of the pin that `rank` puts highest or else of another column.
   * `rank` gets how much the column depends on a pin, times the determinant, and gives NaN to keep that pin.
   * @param exchange Whether the column may take the place of another, which is right only if it is broken.
   */
  enter(column: Column, rank: (index: number, dependence: bigint) => number, exchange: boolean): boolean {
    const entries: [number, bigint][] = [[0, column.weight]];
    const pinned = new Map<number, bigint>();
    for (const [index, value] of column.terms) {
      const line = this.#lines.get(index);
      if (line === undefined) pinned.set(index, value * this.determinant);
      else entries.push([line, value]);
    }
    const steps = this.#basis.map(({ numerators }) =>
      entries.reduce((sum, [line, value]) => sum + numerators[line] * value, 0n),
    );
    this.#basis.forEach(({ column: { terms }, over }, at) => {
      const step = (steps[at] * this.determinant) / over;
      if (step === 0n) return;
      for (const [index, value] of terms) {
        if (!this.#lines.has(index)) pinned.set(index, (pinned.get(index) ?? 0n) - value * step);
      }
      this.operations += terms.size;
    });
    this.operations += steps.length * entries.length;
    const needed = [...pinned].filter(([, dependence]) => dependence !== 0n);
    if (needed.length === 0) return exchange && this.#exchange(column, steps);
    const ranks = needed.map(([index, dependence]) => rank(index, dependence));
    const best = ranks.reduce((top, value, at) => (value > (ranks[top] ?? -Infinity) ? at : top), -1);
    if (best >= 0) this.#release(column, ...needed[best]);
    return best >= 0;
  }

  #release(column: Column, index: number, dependence: bigint): void {
    const row = this.#basis.map(() => 0n);
    for (const basic of this.#basis) {
      const factor = basic.column.terms.get(index);
      if (factor) {
        this.#current(basic).forEach((value, line) => {
          if (value) row[line] -= factor * value;
        });
      }
    }
    this.#lines.set(index, row.length);
    for (const { numerators } of this.#basis) numerators.push(0n);
    this.#pivot(column, this.#basis.length, [...row, this.determinant], dependence);
  }

  #exchange(column: Column, steps: readonly bigint[]): boolean {
    let leaving = -1;
    let ties = 0;
    steps.forEach((step, at) => {
      if (step <= 0n) return;
      const theta = (index: number): bigint => this.#basis[index].numerators[0];
      const later = leaving < 0 ? -1n : theta(at) * steps[leaving] - theta(leaving) * step;
      if (later < 0n) [leaving, ties] = [at, 1];
      else if (later === 0n && this.#random() * ++ties < 1) leaving = at;
    });
    if (leaving < 0) return false;
    const pivot = (steps[leaving] * this.determinant) / this.#basis[leaving].over;
    this.#pivot(column, leaving, this.#current(this.#basis[leaving]), pivot);
    return true;
  }

  /** Puts the column in a place, whose row of the inverse and whose product with the column are given. */
  #pivot(column: Column, place: number, row: bigint[], product: bigint): void {
    const pivot = product < 0n ? -product : product;
    const pivotRow = product < 0n ? row.map((value) => -value) : row;
    const entries = [...column.terms].flatMap(([index, value]) => {
      const line = this.#lines.get(index);
      return line === undefined ? [] : [[line, value] as const];
    });
    this.#basis.forEach((basic, at) => {
      const { numerators, over } = basic;
      const step = entries.reduce(
        (sum, [line, value]) => sum + numerators[line] * value,
        numerators[0] * column.weight,
      );
      if (at === place || step === 0n) return;
      basic.numerators = numerators.map((value, line) =>
        value || pivotRow[line] ? (pivot * value - step * pivotRow[line]) / over : 0n,
      );
      basic.over = pivot;
      this.operations += 3 * numerators.length + entries.length;
    });
    this.determinant = pivot;
    this.#basis[place] = this.#basic(column, pivotRow);
  }
}
