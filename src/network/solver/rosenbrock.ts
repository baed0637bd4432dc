import { ErrorScale } from "./error-scale";
import { COUPLINGS, GAMMA, POINTS } from "./rodas";
import type { System } from "./system";
import { addMultiple, addWeighted, copy, copyNotNegative, hasNaN, largestOf } from "./vectors";

/** Errors of single steps add up, so each is held well under the tolerance. */
const STEP_SHARE = 0.1;
/** The share of the tolerance that rounding may take in one stage. */
const ROUNDING_SHARE = 1e-3;
const MOST_REFINEMENTS = 12;
const MOST_RESTARTS = 3;
/** The clock cannot place a jump in a rate much better than to this share of the time. */
const INSTANT = 1e-14;
/** A pivot this far below the shift is growth, unless rounding can reach as far. */
const GROWTH_SHARE = 0.01;

/** Steps a system through time, choosing each step by the error of the last. */
export class Rosenbrock {
  time = 0;
  readonly densities: Float64Array;
  /** The species that limited the last step. */
  hardest = 0;
  readonly scale: ErrorScale;
  /** About the number of arithmetic operations in a step that needs no refinement, and in all so far. */
  readonly stepCost: number;
  work = 0;
  /** Whether the last step to fail did so because its equations could not be solved finely enough. */
  isHeldByRounding = false;
  private size = Infinity;
  private readonly slopes: Float64Array;
  private areSlopesStale = false;
  private readonly stages: Float64Array[];
  private readonly trial: Float64Array;
  /** Room for `solveFinely`: making a typed array takes longer than a small network's whole step. */
  private readonly fine: Record<"wanted" | "correction" | "operands", Float64Array>;
  private restarts = 0;

  constructor(
    private readonly system: System,
    private readonly start: Float64Array,
    private readonly tolerance: number,
  ) {
    this.densities = start.slice();
    this.trial = start.slice();
    this.stages = POINTS.map(() => new Float64Array(start.length));
    this.slopes = system.jacobian.run(start);
    this.fine = {
      wanted: start.slice(),
      correction: start.slice(),
      operands: new Float64Array(2 * start.length),
    };
    this.scale = new ErrorScale(start);
    this.stepCost = system.matrix.cost + system.jacobian.cost + POINTS.length * system.changes.cost;
  }

  /** True when steps have become too short to move the clock. */
  get isStalled(): boolean {
    return this.size < 1e-290 || this.time + this.size === this.time;
  }

  /** Tries one step, which ends at `end` at the latest. It may instead go back to time 0. */
  step(end: number): void {
    const { slopes } = this;
    if (this.areSlopesStale) this.system.jacobian.run(this.densities, slopes);
    this.areSlopesStale = false;
    // A first step beyond the fastest time scale would damp a growing mode, and its error with it.
    if (this.size === Infinity) this.size = Math.min(end, 1e-3 / largestOf(slopes));
    const isLast = this.size >= end - this.time;
    const size = isLast ? end - this.time : this.size;
    const shift = 1 / (GAMMA * size);
    const rounding = (Number.EPSILON * largestOf(slopes)) / shift;
    this.system.matrix.factor(slopes, shift);
    this.scale.update(this.densities);
    if (rounding < GROWTH_SHARE / 10 && this.findsSeed(shift) && this.restarts++ < MOST_RESTARTS)
      return this.restart();
    const isSolved = this.advance(size, shift, rounding);
    this.scale.update(this.trial);
    const error = isSolved ? this.errorWithSwitches(size) : Infinity;
    const next = size * Math.min(5, Math.max(0.1, 0.9 * error ** -0.25));
    this.size = isLast && error <= 1 ? Math.max(next, this.size) : next;
    if (error > 1) return void (this.isHeldByRounding = !isSolved);
    this.time = isLast ? end : this.time + size;
    this.areSlopesStale = true;
    copyNotNegative(this.densities, this.trial);
  }

  /** A long step would damp the growth of a scarce chain carrier, and the ignition would never come. */
  private findsSeed(shift: number): boolean {
    return this.scale.addSeeds(this.system.matrix.pivotsBelow((1 - GROWTH_SHARE) * shift), this.densities);
  }

  private restart(): void {
    this.densities.set(this.start);
    [this.time, this.size, this.areSlopesStale] = [0, Infinity, true];
  }

  /** False if rounding spoils a step of this size. */
  private advance(size: number, shift: number, rounding: number): boolean {
    const { stages, trial } = this;
    const { changes, matrix } = this.system;
    this.work += this.stepCost;
    for (let s = 0; s < stages.length; s++) {
      const stage = stages[s];
      copy(trial, this.densities);
      addWeighted(trial, POINTS[s], stages);
      changes.run(trial, stage);
      // A stage may dip below 0, where a root of a density has no value.
      if (hasNaN(stage)) changes.run(copyNotNegative(trial.slice(), trial), stage);
      addWeighted(stage, COUPLINGS[s], stages, size);
      if (!(rounding > ROUNDING_SHARE * this.tolerance)) matrix.solve(stage);
      else if (!this.solveFinely(stage, shift, rounding)) return false;
    }
    addMultiple(trial, 1, stages[stages.length - 1]);
    return true;
  }

  /**
   * Solves a stage by iterative refinement. Beside a fast equilibrium the matrix is wrong by `rounding` times
   * the shift, which the error estimate hardly sees. Above 1, a correction may be that many times too small.
   */
  private solveFinely(stage: Float64Array, shift: number, rounding: number): boolean {
    const { product, matrix } = this.system;
    const { wanted, correction, operands } = this.fine;
    copy(wanted, stage);
    copy(operands, this.densities);
    matrix.solve(stage);
    // A rate with no value is for the error test to report.
    if (hasNaN(wanted)) return true;
    for (let round = 0; round < MOST_REFINEMENTS; round++) {
      copy(operands, stage, stage.length);
      product.run(operands, correction);
      addMultiple(correction, 1, wanted);
      addMultiple(correction, -shift, stage);
      matrix.solve(correction);
      addMultiple(stage, 1, correction);
      this.work += product.cost;
      if (this.isSettled(stage, correction, rounding)) return true;
    }
    return false;
  }

  private isSettled(stage: Float64Array, correction: Float64Array, rounding: number): boolean {
    const allowed = Math.max(ROUNDING_SHARE * this.tolerance, 100 * Number.EPSILON);
    for (let i = 0; i < stage.length; i++) {
      const scale = Math.max(this.densities[i], this.scale.trace) / Math.max(rounding, 1);
      if (Math.abs(correction[i]) <= allowed * Math.max(scale, Math.abs(stage[i]))) continue;
      this.hardest = i;
      return false;
    }
    return true;
  }

  /** The error of a step, which must be short where a rate changes its form: it could pass over a narrow peak. */
  private errorWithSwitches(size: number): number {
    const { densities, trial, tolerance, time } = this;
    const error = this.error();
    if (error === Infinity || this.system.switches.terms.length === 0) return error;
    const [before, after] = [densities, trial].map((each) => this.system.switches.run(each));
    if (before.every((side, i) => side === after[i])) return error;
    if (size <= INSTANT * time) return Math.min(error, 1);
    const hasMoved = (value: number, i: number) =>
      Math.abs(value - densities[i]) > tolerance * Math.max(value, this.scale.trace);
    return size > tolerance * time && trial.some(hasMoved) ? Infinity : error;
  }

  /** The largest error of any species, as a share of what is allowed. */
  private error(): number {
    const { densities, trial, scale } = this;
    const errors = this.stages[this.stages.length - 1];
    let worst = 0;
    for (let i = 0; i < trial.length; i++) {
      const estimate = Math.abs(errors[i]) / Math.max(densities[i], Math.abs(trial[i]), scale.floor(i));
      // A saturated rate runs straight through 0 with no estimated error, so what is below 0 is error too.
      const share = Math.max(estimate, -trial[i] / scale.trace);
      if (share <= worst && Number.isFinite(trial[i])) continue;
      this.hardest = i;
      if (!Number.isFinite(share + trial[i])) return Infinity;
      worst = share;
    }
    return worst / (STEP_SHARE * this.tolerance);
  }
}
