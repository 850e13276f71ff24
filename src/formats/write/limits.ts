/** The largest files that are written. */

export const MOST_CSV_ROWS = 1_000_000;

/** An .nfg file lists n payoffs for each of 2^n profiles. */
export const MOST_NFG_AGENTS = 15;

export const MOST_LP_ROWS = 100_000;

/** Agents and lines in one picture. TeX holds a whole picture in a memory of fixed size. */
export const MOST_TIKZ_PARTS = 5000;

export const MOST_PLOT_POINTS = 3000;
