import { useReducer, useState } from "preact/hooks";
import { solver } from "../../client/solver.ts";
import { Solving } from "../state/solving.ts";

/** An answer that follows a problem, and renders the component again when it changes. */
export function useSolving(): Solving {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  return useState(() => new Solving(solver.solve, refresh))[0];
}
