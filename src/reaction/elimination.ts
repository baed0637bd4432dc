import { divide, gcd, lcm, plus, times, type Whole } from "../formula/whole";
import { Refusal } from "../problem";

/** Integer rows in which each pivot is positive, and alone in its column. Rows keep their first order. */
export interface Reduced {
  rows: Whole[][];
  /** Each row's pivot column, or -1 for a row that became all zeros. */
  pivots: number[];
  columns: number;
}

/** Pivots in one search for a solution with no negative entry. */
export const MOST_PIVOTS = 2_000;
/** Below this, the next step's products are safe as doubles, so a row need not be reduced yet. */
const SMALL = 2 ** 26;

export function lowestTerms(vector: Whole[]): Whole[] {
  let common: Whole = 0;
  for (let i = 0; i < vector.length && common !== 1; i++) common = gcd(vector[i], common);
  return common === 0 || common === 1 ? vector : vector.map((entry) => divide(entry, common));
}

export function negated(vector: Whole[]): Whole[] {
  return vector.map((entry) => times(entry, -1));
}

/** Clears a column in every row but one, without fractions. */
function pivot(rows: Whole[][], index: number, column: number): void {
  if (rows[index][column] < 0) rows[index] = negated(rows[index]);
  const source = rows[index];
  const scale = source[column];
  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    if (r === index || row[column] === 0) continue;
    const factor = times(row[column], -1);
    let isLarge = false;
    for (let c = 0; c < row.length; c++) {
      const entry = (row[c] = plus(times(row[c], scale), times(source[c], factor)));
      if (entry > SMALL || entry < -SMALL) isLarge = true;
    }
    if (isLarge) rows[r] = lowestTerms(row);
  }
}

/** Gauss–Jordan elimination over the integers. */
export function reduce(matrix: Whole[][], columns: number): Reduced {
  const rows = matrix.map((row) => row.slice());
  const pivots = rows.map(() => -1);
  for (let column = 0; column < columns; column++) {
    const index = rows.findIndex((row, r) => pivots[r] < 0 && row[column] !== 0);
    if (index < 0) continue;
    pivot(rows, index, column);
    pivots[index] = column;
  }
  return { rows, pivots, columns };
}

/**
 * A solution of `matrix · x = 0` in lowest terms for each free column. They span the rational kernel;
 * whole combinations of them may miss some whole solutions.
 */
export function kernel({ rows, pivots, columns }: Reduced): Whole[][] {
  const basis: Whole[][] = [];
  for (let free = 0; free < columns; free++) {
    if (pivots.includes(free)) continue;
    const scale = rows.reduce<Whole>((all, row, r) => (row[free] === 0 ? all : lcm(all, row[pivots[r]])), 1);
    const vector = new Array<Whole>(columns).fill(0);
    vector[free] = scale;
    rows.forEach((row, r) => {
      if (row[free] !== 0) vector[pivots[r]] = times(times(row[free], -1), divide(scale, row[pivots[r]]));
    });
    basis.push(lowestTerms(vector));
  }
  return basis;
}

/**
 * Whether a solution has no negative entry, and a positive one in every required column. This is the dual
 * simplex method on x − (1 in the required columns), with Bland's least-index rule so that it cannot cycle.
 */
export function hasPositiveSolution(reduced: Reduced, isRequired: (column: number) => boolean): boolean {
  const { columns } = reduced;
  const pivots = reduced.pivots.slice();
  const rows = reduced.rows.map((row) => [
    ...row,
    row.reduce<Whole>((rest, entry, column) => (isRequired(column) ? plus(rest, times(entry, -1)) : rest), 0),
  ]);
  for (let step = 0; step < MOST_PIVOTS; step++) {
    const negative = pivots.filter((_, r) => rows[r][columns] < 0);
    if (negative.length === 0) return true;
    const index = pivots.indexOf(Math.min(...negative));
    const column = rows[index].findIndex((entry) => entry < 0);
    if (column === columns) return false;
    pivot(rows, index, column);
    pivots[index] = column;
  }
  throw new Refusal({ cause: "The equation is too intricate to balance.", mend: "Split it into steps." });
}
