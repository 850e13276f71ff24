/** The share of a row's absolute sum by which its sum may miss 0, since entries are often rounded to two digits. */
const ROUNDING = 0.011;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const sumsToZero = (values: readonly number[]): boolean =>
  Math.abs(sumOf(values)) <= ROUNDING * sumOf(values.map(Math.abs));

/**
 * The sign of the links if a matrix is a Laplacian: -1 for D − A, and 1 for A − D. Its rows or its columns sum to 0,
 * unless it is normalised to a diagonal of 1s. Column j belongs to the agent of row `agents[j]`.
 */
export function laplacianSign(rows: readonly (readonly number[])[], agents: readonly number[]): -1 | 1 | undefined {
  const diagonal = rows.map((row, from) => row[agents.indexOf(from)]);
  if (diagonal.every((value) => value === 0)) return undefined;
  const balanced = rows.every(sumsToZero) || agents.every((_, at) => sumsToZero(rows.map((row) => row[at])));
  const normalised =
    diagonal.every((value) => [0, 1].includes(Math.fround(value))) &&
    rows.flat().every((value) => value > -1 - ROUNDING);
  const fits = (sign: number): boolean =>
    rows.every((row, from) => row.every((value, at) => sign * value * (agents[at] === from ? -1 : 1) >= 0));
  if (fits(-1) && (balanced || normalised)) return -1;
  return fits(1) && balanced ? 1 : undefined;
}
