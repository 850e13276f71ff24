import type { Engine } from "../lp/engine.ts";
import { isIdle } from "../model/problem.ts";
import { PASS_STATES, Searches, type SearchOptions } from "../proof/choose-search.ts";
import type { WeightedTuple } from "../proof/tuples.ts";
import { USUAL_WORK } from "./cost.ts";
import { goalsOf } from "./goal.ts";
import { Incumbent, type Proved } from "./incumbent.ts";
import { Meter } from "./meter.ts";
import type { SolveOptions } from "./options.ts";
import { type Position, RowGeneration } from "./row-generation.ts";
import { boundsOf, solutionOf, stated } from "./solution.ts";
import type { Instance, Solution } from "./task.ts";

/** Work between two turns of the event loop, in which a signal can fire. */
const SLICE = 20_000;

/** Work that a stopped solve may still spend on proving what it has. */
const GRACE = 3_000_000;

/** A solve that was paused. It is plain JSON. */
export interface SolveState {
  readonly work: number;
  readonly round: number;
  /** The index of the goal in hand, and where its row generation stands. */
  readonly goal: number;
  readonly position: Position;
  readonly incumbents: readonly {
    readonly proved: Omit<Proved, "z"> & { readonly z: readonly number[] };
    readonly tuples: readonly WeightedTuple[];
  }[];
}

/** What the service and the benchmarks may set, beyond the library's options. */
export interface SolveSettings extends SolveOptions, Omit<SearchOptions, "clusters"> {
  /** Pauses soon after so much work in this call. The promise then resolves to what is proved so far. */
  readonly pause?: { readonly after: number; readonly onPause: (state: SolveState) => void };
  /** Goes on from a pause. The budget and the progress count the work of all calls together. */
  readonly resume?: SolveState;
}

function restore(incumbents: readonly Incumbent[], meter: Meter, state: SolveState): void {
  [meter.work, meter.round] = [state.work, state.round];
  state.incumbents.forEach(({ proved, tuples }, at) => {
    incumbents[at].proved = { ...proved, z: Float64Array.from(proved.z) };
    incumbents[at].offerWeights(tuples);
  });
}

/**
 * Solves an instance. Without signals it never lets go of the thread, so that requests to one Worker
 * take turns on a single wasm heap.
 */
export async function solveInstance(
  instance: Instance,
  engine: Engine,
  options: SolveSettings = {},
): Promise<Solution> {
  const { signal, stop, onProgress, pause, resume } = options;
  signal?.throwIfAborted();
  const goals = isIdle(instance) ? [] : goalsOf(instance);
  const vast = goals.some(({ rows }) => rows.parts.some(({ setting }) => setting.states > PASS_STATES));
  const meter = new Meter(options.budget, vast || instance.reach ? USUAL_WORK : Infinity);
  if (goals.length === 0) {
    const poa = instance.sense === "cost" ? Infinity : 0;
    onProgress?.({ round: 0, work: 0, bounds: { lower: poa, upper: poa } });
    return { bounds: stated({ lower: poa, upper: poa }), tables: instance.utilities ?? [], certificate: null };
  }

  const tools = { instance, engine, meter, searches: new Searches(options) };
  const incumbents = goals.map((goal) => new Incumbent(goal));
  const runs = incumbents.map(
    (incumbent, at) => () => new RowGeneration(incumbent, tools, at === resume?.goal ? resume.position : undefined),
  );
  if (resume) restore(incumbents, meter, resume);
  const report = (): void =>
    onProgress?.({ round: meter.round, work: Math.ceil(meter.work), bounds: boundsOf(incumbents) });
  const pauseAt = meter.work + (pause?.after ?? Infinity);
  let workAtTurn = meter.work;
  let milestones = 0;
  for (let at = resume?.goal ?? 0; at < runs.length; at++) {
    const generation = runs[at]();
    for (const canPause of generation.run()) {
      report();
      // The first chance may only repeat the round in which the last call paused.
      if (canPause && ++milestones > 1 && meter.work > pauseAt) {
        const saved = incumbents.map(({ proved, tuples }) => ({ proved: { ...proved, z: [...proved.z] }, tuples }));
        pause?.onPause({
          work: meter.work,
          round: meter.round,
          goal: at,
          position: generation.position,
          incumbents: saved,
        });
        return solutionOf(incumbents);
      }
      if ((signal || stop) && meter.work - workAtTurn > SLICE) {
        workAtTurn = meter.work;
        await new Promise((wake) => setTimeout(wake));
      }
      signal?.throwIfAborted();
      if (stop?.aborted) meter.windDown(GRACE);
    }
  }
  report();
  return solutionOf(incumbents);
}
