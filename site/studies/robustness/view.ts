import type { Answered } from "./study.ts";

type Drawings = typeof import("./drawings.tsx");

export const loadDrawings = (): Promise<Drawings> => import("./drawings.tsx");

/** What the view of either kind of failure is given. */
export interface ViewProps extends Answered {
  readonly drawings?: Drawings | null;
}
