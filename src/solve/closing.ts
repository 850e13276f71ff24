/** What is proved about a few candidates when the search for the worst row is too long to finish. */
import { PASS_STATES, Searches } from "../proof/choose-search.ts";
import { leastMu, surveyFrom } from "../proof/least-mu.ts";
import { clustersOf, shareInside } from "./clusters.ts";
import type { Incumbent } from "./incumbent.ts";
import { dusted, nudged, ROUNDING, scaledToHold } from "./tidy.ts";
import type { Tools } from "./tools.ts";

/** The most of a budget that is kept back for closing: where a search may finish, and where it hardly can. */
const SHARE = { hopeful: 0.3, hopeless: 0.8 };

/** The most work for a proof that leaves links out. */
const RELAXED_WORK = 1_500_000;

/** Clusters that hold this share of the links often prove the optimum itself. */
const MOST_LINKS = 0.8;

/** Each weaker claim that is proved leaves this share of the gap. */
const NARROWING = 0.75;

interface Relaxation {
  readonly clusters: readonly number[];
  readonly searches: Searches;
}

interface Attempt {
  /** The most work to spend. */
  readonly allowed?: number;
  readonly relaxation?: Relaxation;
  /** No smaller μ is sought. The further it is above the game's, the more branch and bound can rule out. */
  readonly floor?: number;
}

export class Closing {
  /** Work kept back, should the budget run out. */
  readonly reserve: number;
  readonly #incumbent: Incumbent;
  readonly #tools: Tools;
  /** The work to expect of one proof. */
  readonly #work: number;
  /** Whether some part is too large for the pass. Only a proof for such a part may leave links out. */
  readonly #vast: boolean;
  /** Whether some part is searched by branch and bound, whose cost is only a guess. */
  readonly #branches: boolean;
  #relaxation?: Relaxation | null;
  #workAtShortcut = 0;

  constructor(incumbent: Incumbent, tools: Tools) {
    const { parts } = incumbent.goal.rows;
    const { limit } = tools.meter;
    this.#incumbent = incumbent;
    this.#tools = tools;
    this.#work = tools.searches.work(parts);
    this.#vast = parts.some(({ setting }) => setting.states > PASS_STATES);
    this.#branches = parts.some((part) => tools.searches.of(part)[0].method === "branching");
    const share = this.#work > 1000 * limit ? SHARE.hopeless : SHARE.hopeful;
    this.reserve = this.#vast || this.#branches ? Math.min(20 * this.#work, share * limit) : 3 * this.#work;
  }

  /** Offers the least μ for which some values hold, if it is found in time. Says whether the search ended. */
  *prove(values: Float64Array, { allowed = Infinity, relaxation, floor }: Attempt = {}): Generator<boolean, boolean> {
    const { goal, gameMu, proved } = this.#incumbent;
    const { meter } = this.#tools;
    const { searches } = relaxation ?? this.#tools;
    const z = scaledToHold(goal, dusted(goal, goal.anchor, values));
    if (!z.every(Number.isFinite) || (!this.#vast && this.#work > meter.workLeft)) return false;
    const before = meter.work;
    const survey = surveyFrom(floor ?? nudged(gameMu, -ROUNDING));
    const steps = leastMu(goal.rows, searches, goal.unknowns.prices(z), survey);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      meter.work += step.value;
      if (survey.mu > nudged(proved.mu, 1e-9)) return true;
      if (meter.workLeft < 0 || meter.work - before > allowed) return false;
      yield false;
    }
    const work = meter.work - before;
    if (step.value) this.#incumbent.offerProof({ z, mu: survey.mu, work, clusters: relaxation?.clusters });
    return step.value;
  }

  /** The largest clusters whose proof takes no more than this work. */
  *#relaxationWithin(work: number): Generator<boolean, Relaxation | null> {
    const { layout, parts } = this.#incumbent.goal.rows;
    const widest = parts.reduce((most, { classes }) => Math.max(most, classes.length), 0);
    for (let pieces = 2; pieces < widest; pieces = Math.ceil(1.2 * pieces)) {
      const clusters = clustersOf(layout, Math.ceil(widest / pieces));
      const searches = new Searches({ clusters, mostCells: 2 ** 20 });
      if (searches.work(parts) <= work) return { clusters, searches };
      this.#tools.meter.work += 2 * widest ** 2;
      yield false;
    }
    return null;
  }

  /** Before a long search, tries a proof that leaves a few links out. Says whether the bounds have met. */
  *shortcut(values: Float64Array): Generator<boolean, boolean> {
    const { meter } = this.#tools;
    const { layout } = this.#incumbent.goal.rows;
    if (!this.#vast || this.#work < 10 * RELAXED_WORK || meter.work < 2 * this.#workAtShortcut) return false;
    const allowed = Math.min(RELAXED_WORK, meter.workLeft / 8);
    if (this.#relaxation === undefined) this.#relaxation = yield* this.#relaxationWithin(allowed);
    const relaxation = this.#relaxation;
    if (relaxation && shareInside(layout, relaxation.clusters) >= MOST_LINKS) {
      yield* this.prove(values, { allowed: 2 * allowed, relaxation });
    }
    this.#workAtShortcut = meter.work;
    return this.#incumbent.closed;
  }

  /** Proves ever stronger claims about some values, until one is too hard or too strong. */
  *#narrow(values: Float64Array): Generator<boolean, void> {
    const incumbent = this.#incumbent;
    for (let floor = Infinity; !incumbent.closed && incumbent.proved.mu <= floor; ) {
      const { gameMu, proved } = incumbent;
      const gap = Math.min(proved.mu - gameMu, 10 * Math.abs(gameMu));
      floor = gap > 1e-3 * Math.abs(gameMu) ? gameMu + NARROWING * gap : nudged(gameMu, -ROUNDING);
      yield* this.prove(values, { floor });
    }
  }

  /** @param candidates Values of the unknowns, the most promising first. */
  *run(candidates: readonly Float64Array[]): Generator<boolean, void> {
    const incumbent = this.#incumbent;
    const { rows, standbys } = incumbent.goal;
    const { meter } = this.#tools;
    // Where w rises too steeply for the simplex, the resource that all agents should have shared limits the PoA.
    const { setting, classes } = rows.parts[0];
    if (setting.most === setting.agents) {
      incumbent.offerWeights([{ theta: 1, classes, counts: setting.sizes.map((size) => [0, 0, size]) }]);
    }
    const all = [...new Set([...candidates, ...standbys.slice(1)])];
    const share = (): number => (this.#vast ? meter.workLeft / (2 * all.length) : Infinity);
    const relaxation = this.#vast ? yield* this.#relaxationWithin(Math.min(RELAXED_WORK, share() / 2)) : null;
    if (relaxation) for (const z of all) yield* this.prove(z, { allowed: 2 * share(), relaxation });
    const narrows = this.#branches && (this.#vast || meter.workLeft < 20 * this.#work);
    for (const z of all.slice(Number(narrows))) {
      if (!incumbent.closed) yield* this.prove(z, { allowed: narrows ? share() : 2 * share() });
    }
    if (narrows) yield* this.#narrow(all[0]);
  }
}
