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
  /** The positions of the densities, and of the operations that any of them enters. */
  private readonly densities: number[] = [];
  private readonly varying: number[] = [];

  constructor(roots: readonly Term[]) {
    this.terms = inOrder(roots);
    const positions = new Map(this.terms.map((term, position) => [term, position]));
    const operands: number[] = [];
    this.starts = new Int32Array(this.terms.length + 1);
    this.terms.forEach((term, position) => {
      for (const operand of term.operands) operands.push(positions.get(operand)!);
      this.starts[position + 1] = operands.length;
      if (term.kind === "density") this.densities.push(position);
      else if (term.uses & USES.density) this.varying.push(position);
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
      if (kind === "number") this.values[position] = value;
      else if (kind === "input") this.values[position] = inputs.get(name) ?? NaN;
      else this.operate(position);
    });
    return this;
  }

  run(
    densities: ArrayLike<number>,
    results: Float64Array = new Float64Array(this.outputs.length),
  ): Float64Array {
    const { terms, values, outputs } = this;
    for (const position of this.densities) values[position] = densities[terms[position].value];
    for (const position of this.varying) this.operate(position);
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

  /** Products and signs are most of any network, and are quicker done here than through `calculate`. */
  private operate(position: number): void {
    const { values, operands } = this;
    const start = this.starts[position];
    const operation = this.terms[position].kind as Operation;
    const a = values[operands[start]];
    if (operation === "times") values[position] = a * values[operands[start + 1]];
    else if (operation === "negate") values[position] = -a;
    else if (operation === "sum") this.add(position);
    else values[position] = calculate(operation, a, values[operands[start + 1]], values[operands[start + 2]]);
  }

  /** Neumaier's compensated sum: near equilibrium fluxes cancel, and plain rounding would create atoms. */
  private add(position: number): void {
    let sum = 0;
    let lost = 0;
    for (let i = this.starts[position], end = this.starts[position + 1]; i < end; i++) {
      const value = this.values[this.operands[i]];
      const next = sum + value;
      lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      sum = next;
    }
    this.values[position] = Number.isFinite(sum) ? sum + lost : sum;
  }
}
