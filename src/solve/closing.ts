/** What is proved about a few candidates when row generation ends before the bounds meet. */
import { PASS_STATES, Searches } from "../proof/choose-search.ts";
import { leastMu, surveyFrom } from "../proof/least-mu.ts";
import { clustersOf } from "./clusters.ts";
import type { Incumbent } from "./incumbent.ts";
import { dusted, nudged, ROUNDING, scaledToHold } from "./tidy.ts";
import type { Tools } from "./tools.ts";

/** The most of a budget that is kept back for closing, and the most work for a proof that leaves links out. */
const SHARE = 0.3;
const RELAXED_WORK = 1_500_000;

export class Closing {
  /** Work kept back, should the budget run out. */
  readonly reserve: number;
  readonly #incumbent: Incumbent;
  readonly #tools: Tools;
  /** Whether some part is too large for the pass. Only a proof for such a part may leave links out. */
  readonly #vast: boolean;

  constructor(incumbent: Incumbent, tools: Tools) {
    const { parts } = incumbent.goal.rows;
    this.#incumbent = incumbent;
    this.#tools = tools;
    this.#vast = parts.some(({ setting }) => setting.states > PASS_STATES);
    // The cost of branch and bound is only a guess.
    const guessed = this.#vast || parts.some((part) => tools.searches.of(part)[0].method === "branching");
    const work = tools.searches.work(parts);
    this.reserve = guessed ? Math.min(20 * work, SHARE * tools.meter.limit) : 3 * work;
  }

  /** Offers the least μ for which some values hold, unless finding it takes more than `allowed`. Says if it did. */
  *prove(
    values: Float64Array,
    allowed = Infinity,
    clusters?: [readonly number[], Searches],
  ): Generator<boolean, boolean> {
    const { goal, gameMu, proved } = this.#incumbent;
    const { meter } = this.#tools;
    const searches = clusters?.[1] ?? this.#tools.searches;
    const z = scaledToHold(goal, dusted(goal, goal.anchor, values));
    if (!z.every(Number.isFinite) || (!this.#vast && searches.work(goal.rows.parts) > meter.workLeft)) return false;
    const before = meter.work;
    const survey = surveyFrom(nudged(gameMu, -ROUNDING));
    const steps = leastMu(goal.rows, searches, goal.unknowns.prices(z), survey);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      meter.work += step.value;
      if (survey.mu > nudged(proved.mu, 1e-9)) return true;
      if (meter.workLeft < 0 || meter.work - before > allowed) return false;
      yield false;
    }
    if (step.value)
      this.#incumbent.offerProof({ z, mu: survey.mu, work: meter.work - before, clusters: clusters?.[0] });
    return step.value;
  }

  /** The largest clusters whose proof takes no more than this work. */
  *#clustersWithin(work: number): Generator<boolean, [readonly number[], Searches] | undefined> {
    const { layout, parts } = this.#incumbent.goal.rows;
    const widest = parts.reduce((most, { classes }) => Math.max(most, classes.length), 0);
    for (let pieces = 2; pieces < widest; pieces = Math.ceil(1.2 * pieces)) {
      const clusters = clustersOf(layout, Math.ceil(widest / pieces));
      const searches = new Searches({ clusters, mostCells: 2 ** 20 });
      if (searches.work(parts) <= work) return [clusters, searches];
      this.#tools.meter.work += 2 * widest ** 2;
      yield false;
    }
    return undefined;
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
    const share = (): number => meter.workLeft / (2 * all.length);
    const clusters = this.#vast ? yield* this.#clustersWithin(Math.min(RELAXED_WORK, share() / 2)) : undefined;
    if (clusters) for (const z of all) yield* this.prove(z, 2 * share(), clusters);
    for (const z of all) if (!incumbent.closed) yield* this.prove(z, this.#vast ? 2 * share() : Infinity);
  }
}
