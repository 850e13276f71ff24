import type { AnyDesignRequest, AnyEvaluateRequest } from "../model/request.ts";

export interface AnyBounds {
  readonly lower: number | null;
  readonly upper: number | null;
}

export type AnyClass = { agents: string[]; observes: number[] } & ({ utility: number[] } | { utilities: number[][] });

export type AnyResult = (
  | { kind: "design"; problem: AnyDesignRequest }
  | { kind: "evaluate"; problem: AnyEvaluateRequest }
) & {
  status: "optimal" | "bounded";
  url?: string;
  poa: number | null;
  bounds: AnyBounds;
  classes: AnyClass[];
  certificate: object | null;
  exact?: { poa: string; utility: string[][] | string[][][] } | null;
};

export const classTables = (entry: AnyClass): number[][] => ("utility" in entry ? [entry.utility] : entry.utilities);
