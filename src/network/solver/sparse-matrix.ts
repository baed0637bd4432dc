interface Place {
  row: number;
  column: number;
}

/** Markowitz's order on the diagonal, with each row's columns once elimination has filled them in. */
function eliminate(size: number, places: readonly Place[]): { order: number[]; filled: number[][] } {
  const isSet = new Uint8Array(size * size);
  const filled = Array.from({ length: size }, (): number[] => []);
  const rowsOf = Array.from({ length: size }, (): number[] => []);
  const [inRow, inColumn] = [new Int32Array(size), new Int32Array(size)];
  const set = (row: number, column: number) => {
    if (isSet[row * size + column]) return;
    isSet[row * size + column] = 1;
    filled[row].push(column);
    rowsOf[column].push(row);
    inRow[row]++;
    inColumn[column]++;
  };
  for (let i = 0; i < size; i++) set(i, i);
  for (const { row, column } of places) set(row, column);

  const order: number[] = [];
  const left = new Set(filled.keys());
  const fill = (i: number) => (inRow[i] - 1) * (inColumn[i] - 1);
  while (left.size > 0) {
    let pivot = -1;
    for (const i of left) if (pivot < 0 || fill(i) < fill(pivot)) pivot = i;
    left.delete(pivot);
    order.push(pivot);
    const columns = filled[pivot].filter((column) => left.has(column));
    for (const column of columns) inColumn[column]--;
    for (const row of rowsOf[pivot].filter((each) => left.has(each))) {
      if (--inRow[row] < left.size) for (const column of columns) set(row, column);
    }
  }
  return { order, filled };
}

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

  constructor(size: number, places: readonly Place[]) {
    const { order, filled } = eliminate(size, places);
    const rank = new Int32Array(size);
    order.forEach((original, position) => (rank[original] = position));
    const rows = order.map((original) => Int32Array.from(filled[original], (column) => rank[column]).sort());
    this.order = order;
    this.starts = new Int32Array(size + 1);
    rows.forEach((row, i) => (this.starts[i + 1] = this.starts[i] + row.length));
    this.columns = new Int32Array(this.starts[size]);
    rows.forEach((row, i) => this.columns.set(row, this.starts[i]));
    const slot = (row: number, column: number) => this.starts[row] + rows[row].indexOf(column);
    this.diagonals = Int32Array.from(rows, (_, i) => slot(i, i));
    this.slots = Int32Array.from(places, ({ row, column }) => slot(rank[row], rank[column]));
    this.values = new Float64Array(this.columns.length);
    this.scratch = new Float64Array(size);
    const beyond = (row: number) => this.starts[row + 1] - this.diagonals[row];
    this.cost = rows.reduce((sum, row, i) => row.reduce((own, j) => own + (j < i ? beyond(j) : 1), sum), 0);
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
    return this.order.filter((_, row) => this.values[this.diagonals[row]] < least);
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
