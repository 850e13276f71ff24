/**
 * An amount that the requests of one isolate share, with a queue for it.
 *
 * When a client hangs up, Workers drops its request without running any more of its code, so a claim may never be
 * given back. Each claim therefore keeps a timer, and one whose timer has stopped is removed. A waiter looks for its
 * turn on its own timer too, because one request cannot safely wake another.
 */

const TICK_MS = 10;

/** A claim is dead once the others are this many ticks ahead. A long computation delays all, and counts as one. */
const DEAD_TICKS = 100;

interface Claim {
  readonly amount: number;
  /** Lets every claim that is not patient go first. */
  readonly patient: boolean;
  granted: boolean;
  tick: number;
}

export type Release = () => void;

export class Pool {
  readonly #size: number;
  /** In order of arrival. */
  readonly #claims = new Set<Claim>();
  #tick = 0;

  constructor(size: number) {
    this.#size = size;
  }

  #fits(claim: Claim): boolean {
    let used = claim.amount;
    let earlier = true;
    for (const other of this.#claims) {
      if (other === claim) earlier = false;
      else if (this.#tick - other.tick > DEAD_TICKS) this.#claims.delete(other);
      else if (other.granted || (other.patient === claim.patient ? earlier : claim.patient)) used += other.amount;
    }
    return used <= this.#size;
  }

  /** Resolves to what gives the amount back, or to null if it is not to be had within `waitMs`. */
  claim(amount: number, waitMs: number): Promise<Release | null> {
    const claim = { amount, patient: waitMs === Infinity, granted: false, tick: this.#tick };
    const deadline = Date.now() + waitMs;
    this.#claims.add(claim);
    return new Promise((resolve) => {
      const release = (): void => {
        clearInterval(timer);
        this.#claims.delete(claim);
      };
      const look = (): void => {
        if (claim.granted) return;
        claim.granted = this.#fits(claim);
        if (!claim.granted && Date.now() < deadline) return;
        if (!claim.granted) release();
        resolve(claim.granted ? release : null);
      };
      const timer = setInterval(() => {
        claim.tick = this.#tick = Math.max(this.#tick, claim.tick + 1);
        this.#claims.add(claim);
        look();
      }, TICK_MS);
      look();
    });
  }
}
