import { calculate } from "./arithmetic";
import { inOrder, USES, type Operation, type Term } from "./term";

/** Evaluates some terms, again and again. What no density enters is worked out only when the inputs change. */
export class Program {
  readonly terms: Term[];
  private readonly values: Float64Array;
  /** The operands of term i are at `operands[starts[i]]` and on, up to `starts[i + 1]`. */
  private readonly starts: Int32Array;
  private readonly operands: Int32Array;
  private readonly outputs: number[];
  private readonly varying: number[] = [];

  constructor(roots: readonly Term[]) {
    this.terms = inOrder(roots);
    const positions = new Map(this.terms.map((term, position) => [term, position]));
    const operands: number[] = [];
    this.starts = new Int32Array(this.terms.length + 1);
    this.terms.forEach((term, position) => {
      for (const operand of term.operands) operands.push(positions.get(operand)!);
      this.starts[position + 1] = operands.length;
      if (term.uses & USES.density) this.varying.push(position);
    });
    // Every operation reads three operands, whether it has them or not.
    this.operands = Int32Array.from([...operands, 0, 0]);
    this.values = new Float64Array(this.terms.length);
    this.outputs = roots.map((root) => positions.get(root)!);
  }

  /** About the number of operations in one `run`. */
  get cost(): number {
    return this.operands.length;
  }

  /** An input that is not given counts as NaN. */
  setInputs(inputs: ReadonlyMap<string, number>): this {
    this.terms.forEach(({ kind, name, value, uses }, position) => {
      if (uses & USES.density) return;
      this.values[position] =
        kind === "number" ? value : kind === "input" ? (inputs.get(name) ?? NaN) : this.operate(position);
    });
    return this;
  }

  run(
    densities: ArrayLike<number>,
    results: Float64Array = new Float64Array(this.outputs.length),
  ): Float64Array {
    const { terms, values, outputs } = this;
    for (const position of this.varying) {
      const { kind, value } = terms[position];
      values[position] = kind === "density" ? densities[value] : this.operate(position);
    }
    // Adding 0 turns -0 into 0.
    for (let i = 0; i < outputs.length; i++) results[i] = values[outputs[i]] + 0;
    return results;
  }

  /** Whether each result of the last run needed one of these leaves. A branch not taken needs nothing. */
  needing(isLacking: (leaf: Term) => boolean): boolean[] {
    const lacks = new Uint8Array(this.terms.length);
    this.terms.forEach((term, position) => {
      const own = this.operands.subarray(this.starts[position], this.starts[position + 1]);
      const read = term.kind === "if" ? [own[0], own[this.values[own[0]] !== 0 ? 1 : 2]] : own;
      lacks[position] = Number(own.length === 0 ? isLacking(term) : read.some((each) => lacks[each]));
    });
    return this.outputs.map((position) => lacks[position] === 1);
  }

  private operate(position: number): number {
    const { values, operands } = this;
    const start = this.starts[position];
    const operation = this.terms[position].kind as Operation;
    if (operation === "sum") return this.add(start, this.starts[position + 1]);
    return calculate(
      operation,
      values[operands[start]],
      values[operands[start + 1]],
      values[operands[start + 2]],
    );
  }

  /** Neumaier's compensated sum: near equilibrium fluxes cancel, and plain rounding would create atoms. */
  private add(start: number, end: number): number {
    let sum = 0;
    let lost = 0;
    for (let i = start; i < end; i++) {
      const value = this.values[this.operands[i]];
      const next = sum + value;
      lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      sum = next;
    }
    return Number.isFinite(sum) ? sum + lost : sum;
  }
}
