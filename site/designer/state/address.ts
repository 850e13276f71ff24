/** Keeps the problem in the page's address, so that reload, the back button and bookmarks work. */
import { fragmentOf, holdsProblem, type LinkState } from "../../client/link.ts";
import { readLink } from "../../client/read-link.ts";
import { faultsOf } from "../../components/problem-form/faults.ts";
import { FIRST_STATE } from "../../components/problem-form/presets.ts";
import { type Draft, draftOf } from "./draft.ts";

export interface Arrival {
  readonly draft: Draft;
  /** Why the address's own problem is not the one shown. */
  readonly notice?: string;
  /** The draft is not the address's, but one that this tab kept from an earlier visit. */
  readonly kept?: boolean;
}

/** Browsers refuse changes to the history that come much faster, as those of a held key would. */
const LEAST_GAP_MS = 350;

export function readAddress(): Arrival {
  try {
    return { draft: draftOf(holdsProblem(location.hash) ? readLink(location.hash) : FIRST_STATE) };
  } catch (error) {
    const notice = `${faultsOf(error)[0].message} The paper’s Figure 1 is shown in its place.`;
    return { draft: draftOf(FIRST_STATE), notice };
  }
}

export class Address {
  #current = location.href;
  #pending: { readonly state: LinkState; readonly step: boolean } | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Calls `onArrival` when the person goes back or forward, or pastes another link. */
  constructor(onArrival: (arrival: Arrival) => void) {
    addEventListener("popstate", () => {
      // A jump within the page, such as "Skip to the content", must not cost the address its problem.
      if (location.hash !== "" && !holdsProblem(location.hash)) {
        setTimeout(() => history.replaceState(null, "", this.#current));
      } else if (location.href !== this.#current) {
        this.#pending = null;
        this.#current = location.href;
        onArrival(readAddress());
      }
    });
  }

  /** Puts a state in the address. A `step` is one that the back button returns from. */
  write(state: LinkState, step: boolean): void {
    this.#pending = { state, step: step || (this.#pending?.step ?? false) };
    if (this.#timer === undefined) this.#flush();
  }

  #flush(): void {
    this.#timer = undefined;
    if (!this.#pending) return;
    const { state, step } = this.#pending;
    this.#pending = null;
    this.#current = location.origin + location.pathname + fragmentOf(state);
    if (this.#current !== location.href) history[step ? "pushState" : "replaceState"](null, "", this.#current);
    this.#timer = setTimeout(() => this.#flush(), LEAST_GAP_MS);
  }
}
