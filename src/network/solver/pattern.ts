/** Which entries of a square matrix are not always 0, once elimination has filled them in. */
export class Pattern {
  readonly size: number;
  /** Markowitz's order of pivots on the diagonal. */
  readonly order: number[] = [];
  /** The operations in one factorisation. */
  readonly cost: number;
  /** Each row is this many words of `bits`. */
  private readonly width: number;
  private readonly bits: Int32Array;
  /** The entries of each row and column that are still to be eliminated. */
  private readonly inRow: Int32Array;
  private readonly inColumn: Int32Array;

  /** Takes the columns of each row's entries. */
  constructor(rows: readonly number[][]) {
    const size = (this.size = rows.length);
    this.width = Math.ceil(size / 32);
    this.bits = new Int32Array(size * this.width);
    [this.inRow, this.inColumn] = [new Int32Array(size), new Int32Array(size)];
    rows.forEach((columns, row) => {
      for (const column of [row, ...columns]) this.add(row, column >> 5, 1 << column);
    });
    this.cost = this.eliminate();
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.width + (column >> 5)] & (1 << column)) !== 0;
  }

  private eliminate(): number {
    const { size, order, width, bits, inRow, inColumn } = this;
    const left = Array.from({ length: size }, (_, i) => i);
    const leftBits = new Int32Array(width).fill(-1);
    const fill = (i: number) => (inRow[i] - 1) * (inColumn[i] - 1);
    let cost = 0;
    while (left.length > 0) {
      const pivot = left.reduce((best, i) => (fill(i) < fill(best) ? i : best));
      left.splice(left.indexOf(pivot), 1);
      leftBits[pivot >> 5] &= ~(1 << pivot);
      order.push(pivot);
      cost += inRow[pivot] * inColumn[pivot];
      for (const i of left) {
        if (this.has(pivot, i)) inColumn[i]--;
        if (!this.has(i, pivot) || --inRow[i] === left.length) continue;
        for (let word = 0; word < width; word++)
          this.add(i, word, bits[pivot * width + word] & leftBits[word]);
      }
    }
    return cost;
  }

  private add(row: number, word: number, columns: number): void {
    let fresh = columns & ~this.bits[row * this.width + word];
    this.bits[row * this.width + word] |= fresh;
    for (; fresh !== 0; fresh &= fresh - 1) {
      this.inRow[row]++;
      this.inColumn[32 * word + 31 - Math.clz32(fresh & -fresh)]++;
    }
  }
}
