/** What every part of a result's view needs to know, worked out once. */

import { classNames } from "../../../src/formats/describe.ts";
import type { Network } from "../../../src/model/network.ts";
import type { Result } from "../../../src/model/result.ts";
import { networkOfResult } from "../network/networks.ts";

export interface Shown {
  readonly result: Result;
  /** With the result's own classes. */
  readonly network: Network;
  /** What each class is called. */
  readonly names: readonly string[];
  /** The classes that use some resource of the worst-case game. */
  readonly takingPart: ReadonlySet<number>;
  /** The same, for a drawing to mark. Left out if they are all, or none. */
  readonly marked?: ReadonlySet<number>;
}

/** The agent that the person has chosen, by its name. */
export interface Selection {
  readonly selected?: string;
  readonly onSelect: (agent: string | undefined) => void;
}

const known = new WeakMap<Result, Shown>();

export function shownOf(result: Result): Shown {
  if (!known.has(result)) {
    const takingPart = new Set(
      result.certificate?.tuples.flatMap(({ counts }) =>
        counts.flatMap((roles, at) => (roles.some(Boolean) ? [at] : [])),
      ),
    );
    const marked = takingPart.size > 0 && takingPart.size < result.classes.length ? takingPart : undefined;
    const names = classNames(result.problem.network, result.classes);
    known.set(result, { result, network: networkOfResult(result), names, takingPart, marked });
  }
  return known.get(result) as Shown;
}
