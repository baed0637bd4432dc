import type { Pattern } from "./pattern";

/**
 * Solves (shift·I − J) x = b for a J of fixed pattern. As usual in kinetics it pivots on the diagonal only:
 * where that is too weak the step fails its error test, and a shorter one strengthens it.
 */
export class SparseMatrix {
  /** The operations in one `factor`. */
  readonly cost: number;
  private readonly order: number[];
  /** The rows of L and U, in the order of elimination. */
  private readonly starts: Int32Array;
  private readonly diagonals: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  /** Where each entry of J goes in `values`. */
  private readonly slots: Int32Array;
  private readonly scratch: Float64Array;

  /** `places` are those of the values that `factor` will be given. */
  constructor(pattern: Pattern, places: readonly { row: number; column: number }[]) {
    const { size, order, cost } = pattern;
    [this.order, this.cost] = [order, cost];
    const rank = new Int32Array(size);
    order.forEach((original, position) => (rank[original] = position));
    const columns = new Int32Array(size * size);
    this.starts = new Int32Array(size + 1);
    for (let row = 0, end = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        if (pattern.has(order[row], order[column])) columns[end++] = column;
      }
      this.starts[row + 1] = end;
    }
    this.columns = columns.slice(0, this.starts[size]);
    const slot = (row: number, column: number) => this.columns.indexOf(column, this.starts[row]);
    this.diagonals = Int32Array.from(order, (_, i) => slot(i, i));
    this.slots = Int32Array.from(places, ({ row, column }) => slot(rank[row], rank[column]));
    this.values = new Float64Array(this.columns.length);
    this.scratch = new Float64Array(size);
  }

  factor(jacobian: Float64Array, shift: number): void {
    const { starts, diagonals, columns, values, slots, scratch } = this;
    values.fill(0);
    for (let i = 0; i < slots.length; i++) values[slots[i]] = -jacobian[i];
    for (let row = 0; row < scratch.length; row++) {
      values[diagonals[row]] += shift;
      for (let i = starts[row]; i < starts[row + 1]; i++) scratch[columns[i]] = values[i];
      for (let i = starts[row]; i < diagonals[row]; i++) {
        const pivot = columns[i];
        const factor = (scratch[pivot] /= values[diagonals[pivot]]);
        if (factor === 0) continue;
        for (let j = diagonals[pivot] + 1, end = starts[pivot + 1]; j < end; j++) {
          scratch[columns[j]] -= factor * values[j];
        }
      }
      for (let i = starts[row]; i < starts[row + 1]; i++) values[i] = scratch[columns[i]];
    }
  }

  /** The rows whose pivot was below `least` in the last `factor`. */
  pivotsBelow(least: number): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.order.length; row++) {
      if (this.values[this.diagonals[row]] < least) rows.push(this.order[row]);
    }
    return rows;
  }

  /** Replaces b with x. */
  solve(vector: Float64Array): void {
    const { order, starts, diagonals, columns, values, scratch } = this;
    for (let row = 0; row < order.length; row++) {
      let sum = vector[order[row]];
      for (let i = starts[row]; i < diagonals[row]; i++) sum -= values[i] * scratch[columns[i]];
      scratch[row] = sum;
    }
    for (let row = order.length - 1; row >= 0; row--) {
      let sum = scratch[row];
      for (let i = diagonals[row] + 1; i < starts[row + 1]; i++) sum -= values[i] * scratch[columns[i]];
      vector[order[row]] = scratch[row] = sum / values[diagonals[row]];
    }
  }
}
