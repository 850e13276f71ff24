/** Figures 2 and 3 of Singh, Wesley and Brown, read from the catalog's families. */
import { type FamilyEntry, shortfall } from "./entry.ts";
import { between, type Rule, WELFARES, type WelfareName } from "./scope.ts";

export const PAPER_AGENTS = 15;

/** A fixed rule beside the optimal design, as more and more agents fail. */
export interface Panel {
  readonly failure: "blind" | "isolated";
  readonly welfare: WelfareName;
  readonly rule: Rule;
}

export const PANELS = {
  figure2: { failure: "blind", welfare: "covering", rule: "marginal" },
  figure3Blind: { failure: "blind", welfare: "power:0.5", rule: "full-information" },
  figure3Isolated: { failure: "isolated", welfare: "power:0.5", rule: "full-information" },
  /** Not in the paper. */
  figure2Isolated: { failure: "isolated", welfare: "covering", rule: "marginal" },
} as const satisfies Record<string, Panel>;

/** The request of the sweep that computes a panel again. */
export const sweepOf = ({ failure, welfare, rule }: Panel): object => ({
  request: { network: { type: failure, agents: PAPER_AGENTS, affected: 0 }, welfare: WELFARES[welfare] },
  vary: [{ path: "network.affected", values: between(0, PAPER_AGENTS) }],
  rules: [rule],
});

export interface PanelRow {
  /** κ */
  readonly affected: number;
  readonly optimal: number;
  readonly fixed: number;
  readonly gap: number;
}

/** A row for each κ from 0 to n. */
export function panelRows(members: readonly FamilyEntry[], { failure, welfare, rule }: Panel): PanelRow[] {
  return members.flatMap(({ network, values: { [welfare]: values } }) =>
    network.type === failure && network.agents === PAPER_AGENTS
      ? [{ affected: network.affected, optimal: values.optimal, fixed: values[rule], gap: shortfall(values, rule) }]
      : [],
  );
}

export const widestGap = (rows: readonly PanelRow[]): PanelRow =>
  rows.reduce((widest, row) => (row.gap > widest.gap ? row : widest));

/** The paper's formula for marginal contribution under covering welfare, with κ ≥ 1 blind agents among n. */
export const blindFormula = (agents: number, affected: number): number => Math.max(1 / (1 + affected), 1 / agents);
