/**
 * Theorems 2 and 3 by row generation: solve over a few rows, find rows that the answer breaks, and add them.
 *
 * A pull towards the anchor steadies the answers and picks the nearest optimum. When no row is broken, the
 * same rows are solved without the pull, which gives the other bound. If the bounds do not meet, the pull
 * cost some of the guarantee, and the search goes on with a weaker one.
 *
 * A large design first finds the best single table for all agents. That takes a tiny program, and is so near the
 * optimum that it makes a far better anchor than the complete network's table does.
 */
import type { Engine } from "../lp/engine.ts";
import type { Searches } from "../proof/choose-search.ts";
import type { Part } from "../proof/row-set.ts";
import type { Row } from "../proof/tuples.ts";
import { Closing } from "./closing.ts";
import { Examiner, type Place } from "./examiner.ts";
import type { Goal } from "./goal.ts";
import type { Incumbent } from "./incumbent.ts";
import { type Frame, type Iterate, Master, type Preference } from "./master.ts";
import type { Meter } from "./meter.ts";
import { shortened } from "./short-fraction.ts";
import { fewSymmetries, spread, symmetrised, tiesUnder } from "./symmetry.ts";
import type { Instance } from "./task.ts";
import { dusted, nudged, ROUNDING, scaledToHold } from "./tidy.ts";

/** The first is about the strongest that costs most networks nothing. A weaker one takes more rounds. */
const PULLS = [1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 0];

/** An evaluation has few unknowns to steady, and a strong pull would often cost it a second search. */
const WEAK_PULLS = PULLS.filter((pull) => pull <= 1e-6);

/** Where tables must rise, a rise weighs this many times as much as the pull. */
const RISE_PENALTY = 10;

/** From this many classes on, a problem is large. */
const MANY_CLASSES = 13;

/** Work between two looks at the game of an unfinished search. */
const REPORT_WORK = 200_000;

/** What a later run needs to go on from a yield of true. It is plain JSON. */
export interface Position {
  /** Null while the single table is being found. */
  readonly anchor: readonly number[] | null;
  /** Whether tables may rise, and the index of the pull. */
  readonly rising: boolean;
  readonly pull: number;
  readonly rows: readonly Row[];
  /** A candidate whose search was under way. */
  readonly candidate: { readonly z: readonly number[]; readonly mu: number; readonly place: Place } | null;
}

export interface Tools {
  readonly instance: Instance;
  readonly engine: Engine;
  readonly searches: Searches;
  readonly meter: Meter;
}

/** How a run under one pull ends: with the optimum, with a design that the pull or a ban held back, or not at all. */
type Outcome = "optimal" | "pulled" | "banned" | "stalled" | "stuck";

export class RowGeneration {
  readonly #goal: Goal;
  readonly #incumbent: Incumbent;
  readonly #tools: Tools;
  readonly #examiner: Examiner;
  readonly #closing: Closing;
  readonly #large: boolean;
  #symmetries: readonly (readonly number[])[] = [];
  #master: Master | null = null;
  #anchor: Float64Array | null;
  #rising: boolean;
  #pull: number;
  #rows: readonly Row[];
  #candidate: { readonly iterate: Iterate; readonly place: Place } | null = null;
  #last: Iterate | null = null;
  #workAtReport = 0;

  constructor(incumbent: Incumbent, tools: Tools, from?: Position) {
    const { goal } = incumbent;
    this.#goal = goal;
    this.#incumbent = incumbent;
    this.#tools = tools;
    this.#examiner = new Examiner(goal, tools.searches, tools.meter);
    this.#closing = new Closing(incumbent, tools);
    this.#large = goal.rows.layout.sizes.length >= MANY_CLASSES;
    this.#anchor = from?.anchor ? Float64Array.from(from.anchor) : this.#large && goal.counts ? null : goal.anchor;
    this.#rising = from?.rising ?? !goal.falling;
    this.#pull = from?.pull ?? 0;
    this.#rows = from?.rows ?? [];
    if (!from?.candidate) return;
    const { z, mu, place } = from.candidate;
    this.#candidate = { iterate: { z: Float64Array.from(z), mu, weights: [] }, place };
  }

  get position(): Position {
    const candidate = this.#candidate;
    return {
      anchor: this.#anchor && [...this.#anchor],
      rising: this.#rising,
      pull: this.#pull,
      rows: this.#master?.rows ?? this.#rows,
      candidate: candidate && { z: [...candidate.iterate.z], mu: candidate.iterate.mu, place: candidate.place },
    };
  }

  /** Improves the incumbent until its bounds meet, the budget is spent or the arithmetic stalls. It yields often. */
  *run(): Generator<boolean, void> {
    const incumbent = this.#incumbent;
    const { anchor, knownWeights, counts } = this.#goal;
    if (knownWeights) {
      incumbent.offerWeights(knownWeights);
      yield* this.#closing.prove(anchor);
      if (incumbent.closed) return;
    }
    try {
      if (!this.#anchor && counts) {
        const master = this.#open({ ...this.#goal, ties: counts });
        yield* this.#shareOneTable(master);
        this.#rows = this.#last?.weights ?? [];
        this.#anchor = this.#last?.z ?? anchor;
      }
      if (this.#large) this.#symmetries = fewSymmetries(this.#tools.instance);
      if (this.#tools.instance.exact)
        this.#anchor = shortened(this.#anchor ?? anchor, this.#goal.scales, this.#large ? 0.002 : 0.03);
      const frame = {
        ...this.#goal,
        anchor: this.#anchor as Float64Array,
        ties: tiesUnder(this.#goal, this.#symmetries),
      };
      if (yield* this.#optimise(this.#open(frame))) return;
      // The simplex stalls where the answer is of quite another size than was expected. Now that size is known.
      const last = this.#last;
      if (last && last.mu !== 0 && this.#tools.meter.allowsRound(this.#closing.reserve)) {
        const muScale = Math.abs(last.mu);
        const least = Math.min(1, muScale / frame.muScale);
        const scales = last.z.map((value, at) => Math.max(Math.abs(value), least * frame.scales[at]));
        [this.#rows, this.#pull] = [this.position.rows, 0];
        if (yield* this.#optimise(this.#open({ anchor: last.z, scales, muScale, ties: frame.ties }))) return;
      }
    } finally {
      this.#master?.release();
    }
    if (this.#last) incumbent.offerWeights(spread(this.#last.weights, this.#symmetries));
    yield* this.#closing.run([this.#last?.z, this.#anchor, anchor].filter((z) => z instanceof Float64Array));
  }

  #open(frame: Frame): Master {
    this.#master?.release();
    this.#master = new Master(this.#goal, frame, this.#tools.engine, this.#tools.meter);
    this.#master.add(this.#rows);
    return this.#master;
  }

  /** The next candidate, or null if the simplex fails or the budget is spent. */
  *#next(master: Master, preference: Preference): Generator<boolean, Iterate | null> {
    const { meter } = this.#tools;
    const { reserve } = this.#closing;
    if (!meter.allowsRound(reserve)) return null;
    const found = yield* master.solve(preference, reserve);
    if (!found) return null;
    this.#last = { ...found, z: dusted(this.#goal, this.#anchor ?? this.#goal.anchor, found.z) };
    meter.round++;
    return this.#last;
  }

  /** Adds the rows that are quick to find, and counts them. */
  #addQuickRows(master: Master, iterate: Iterate, parts: readonly Part[]): number {
    const most = master.size + 4;
    const rows = [...this.#examiner.unused(iterate.z, most), ...this.#examiner.climb(iterate, parts, most)];
    return master.add(rows) + (this.#goal.falling ? master.addRises(iterate.z) : 0);
  }

  #rises(z: Float64Array): boolean {
    const { falling, counts } = this.#goal;
    return falling && z.some((value, at) => counts?.[at] && value > z[at - 1]);
  }

  /** Nothing is proved here, so a search is run only where it is cheap. */
  *#shareOneTable(master: Master): Generator<boolean, void> {
    const parts = [...new Map(this.#goal.rows.parts.map((part) => [part.setting, part])).values()];
    const searched = parts.filter((part) => this.#tools.searches.of(part)[0].work < 2000);
    for (let added = 1; added > 0; ) {
      const iterate = yield* this.#next(master, { pull: 1e-6, penalty: Infinity });
      if (!iterate) return;
      yield true;
      const place = { part: 0, bookmark: [], worst: iterate.mu };
      added = this.#addQuickRows(master, iterate, parts);
      added += master.add((yield* this.#examiner.search(iterate, searched, master.size + 4, place, 0)) ?? []);
    }
  }

  /** Weakens the pull, and then lets tables rise, until the bounds meet. Says whether they did. */
  *#optimise(master: Master): Generator<boolean, boolean> {
    const pulls = this.#goal.counts ? PULLS : WEAK_PULLS;
    if (this.#rows.length === 0 && !this.#large) {
      const start = { z: this.#goal.anchor, mu: this.#goal.rows.sign, weights: [] };
      if (this.#addQuickRows(master, start, this.#goal.rows.parts) === 0) yield* this.#search(master, start);
    }
    while (this.#pull < pulls.length) {
      const pull = pulls[this.#pull];
      const outcome = yield* this.#settle(master, { pull, penalty: this.#rising ? RISE_PENALTY * pull : Infinity });
      if (outcome === "optimal" || outcome === "stuck") return outcome === "optimal";
      this.#pull++;
      if (!this.#rising && (outcome === "banned" || this.#pull === pulls.length))
        [this.#rising, this.#pull] = [true, 0];
    }
    return false;
  }

  /** Searches a candidate, adds the broken rows and counts them. With none broken, offers what it proved. */
  *#search(master: Master, iterate: Iterate): Generator<boolean, number | null> {
    const { meter } = this.#tools;
    const { rows, orbits } = this.#goal;
    const unused = this.#examiner.unused(iterate.z, master.size + 4);
    const z = unused.length > 0 ? iterate.z : scaledToHold(this.#goal, iterate.z);
    this.#candidate ??= { iterate, place: { part: 0, bookmark: [], worst: nudged(iterate.mu, -ROUNDING) } };
    const { place } = this.#candidate;
    const before = meter.work;
    const found = yield* this.#examiner.search(
      { ...iterate, z },
      rows.parts,
      master.size + 4,
      place,
      this.#closing.reserve,
    );
    this.#candidate = null;
    if (!found) return null;
    const added = master.add([...unused, ...found]);
    if (added === 0 && unused.length === 0 && place.part >= 0) {
      // With only rows that the program has, rounding is to blame, and the search may have stopped short.
      if (found.length > 0) yield* this.#closing.prove(z);
      else this.#incumbent.offerProof({ z: symmetrised(z, orbits), mu: place.worst, work: meter.work - before });
    }
    return added;
  }

  /** Adds rows under one pull until none is broken. */
  *#settle(master: Master, preference: Preference): Generator<boolean, Outcome> {
    const { meter } = this.#tools;
    const incumbent = this.#incumbent;
    const { parts } = this.#goal.rows;
    const costly = this.#large && parts.length < 100;
    for (;;) {
      const iterate = this.#candidate?.iterate ?? (yield* this.#next(master, preference));
      if (!iterate) return meter.allowsRound(this.#closing.reserve) ? "stalled" : "stuck";
      if (meter.work - this.#workAtReport > REPORT_WORK + this.#workAtReport / 2) {
        incumbent.offerWeights(spread(iterate.weights, this.#symmetries));
        this.#workAtReport = meter.work;
      }
      if (!this.#candidate) {
        yield true;
        const quick = this.#addQuickRows(master, iterate, parts);
        if (quick > 0 && (costly || this.#rises(iterate.z))) continue;
        // A search is worth its cost only for a candidate that could be the optimum.
        if (
          costly &&
          !(yield* this.#meets(master, iterate.mu)) &&
          (this.#rising || !(yield* this.#isBanned(master, iterate.mu)))
        )
          return "pulled";
        const added = yield* this.#search(master, iterate);
        if (added === null) return "stuck";
        if (added + quick > 0) continue;
      } else if ((yield* this.#search(master, iterate)) !== 0) continue;
      const held = incumbent.proved;
      if (yield* this.#meets(master, held.mu)) return "optimal";
      return !this.#rising && (yield* this.#isBanned(master, iterate.mu)) ? "banned" : "pulled";
    }
  }

  /** Whether the rows found so far show that no design has a smaller μ. */
  *#meets(master: Master, mu: number): Generator<boolean, boolean> {
    if (this.#incumbent.meets(mu)) return true;
    const free = yield* master.solve({ pull: 0, penalty: 0 }, 0);
    if (free && free.mu > this.#incumbent.gameMu && (!this.#large || nudged(free.mu, 1e-9) > mu))
      this.#incumbent.offerWeights(spread(free.weights, this.#symmetries));
    return this.#incumbent.meets(mu);
  }

  /** Whether they show that of the designs whose tables never rise. */
  *#isBanned(master: Master, mu: number): Generator<boolean, boolean> {
    const free = yield* master.solve({ pull: 0, penalty: Infinity }, 0);
    return free !== null && nudged(free.mu, 1e-10) >= mu;
  }
}
