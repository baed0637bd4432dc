import type { Program } from "../expression/program";
import type { SparseMatrix } from "./sparse-matrix";

// Hairer and Wanner's RODAS: order 4, L-stable and stiffly accurate. The last stage is the error of order 3.
const GAMMA = 0.25;
const FIFTH = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const POINTS = [
  [],
  [1.544],
  [0.9466785280815826, 0.2557011698983284],
  [3.314825187068521, 2.896124015972201, 0.9986419139977817],
  FIFTH,
  [...FIFTH, 1],
];
const COUPLINGS = [
  [],
  [-5.6688],
  [-2.430093356833875, -0.2063599157091915],
  [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
];
/** Errors of single steps add up, so each is held well under the tolerance. */
const STEP_SHARE = 0.1;
/** A species is followed to the full relative tolerance down to this share of the total. */
const TRACE_SHARE = 1e-10;

export interface System {
  changes: Program;
  jacobian: Program;
  matrix: SparseMatrix;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

const totalOf = (densities: Float64Array) => densities.reduce((sum, each) => sum + Math.abs(each), 0);

/** Steps a system through time, choosing each step by the error of the last. */
export class Rosenbrock {
  time = 0;
  readonly densities: Float64Array;
  /** The species that limited the last step. */
  hardest = 0;
  private size = Infinity;
  private slopes: Float64Array | undefined;
  private readonly stages: Float64Array[];
  private readonly trial: Float64Array;
  private readonly startingTotal: number;

  constructor(
    private readonly system: System,
    private readonly start: Float64Array,
    private readonly tolerance: number,
  ) {
    this.densities = start.slice();
    this.trial = start.slice();
    this.stages = POINTS.map(() => new Float64Array(start.length));
    this.startingTotal = totalOf(start);
  }

  /** True when steps have become too short to move the clock. */
  get isStalled(): boolean {
    return this.size < 1e-290 || this.time + this.size === this.time;
  }

  /** Tries one step, which ends at `end` at the latest. */
  step(end: number): void {
    const slopes = (this.slopes ??= this.system.jacobian.run(this.densities));
    // A first step beyond the fastest time scale would damp a growing mode, and its error with it.
    if (this.size === Infinity)
      this.size = Math.min(end, 1e-3 / slopes.reduce((most, each) => Math.max(most, Math.abs(each)), 0));
    const isLast = this.size >= end - this.time;
    const size = isLast ? end - this.time : this.size;
    this.advance(slopes, size);
    const error = this.error();
    const next = size * Math.min(5, Math.max(0.1, 0.9 * error ** -0.25));
    this.size = isLast && error <= 1 ? Math.max(next, this.size) : next;
    if (error > 1) return;
    this.time = isLast ? end : this.time + size;
    this.slopes = undefined;
    const noise = this.tolerance * this.traceLevel();
    this.trial.forEach((value, i) => (this.densities[i] = value < 0 && value > -noise ? 0 : value));
  }

  private advance(slopes: Float64Array, size: number): void {
    const { stages, trial } = this;
    const { changes, matrix } = this.system;
    matrix.factor(slopes, 1 / (GAMMA * size));
    stages.forEach((stage, s) => {
      trial.set(this.densities);
      POINTS[s].forEach((weight, earlier) => addMultiple(trial, weight, stages[earlier]));
      changes.run(trial, stage);
      // A stage may dip below 0, where a root of a density has no value.
      if (stage.some(Number.isNaN))
        changes.run(
          trial.map((value) => Math.max(value, 0)),
          stage,
        );
      COUPLINGS[s].forEach((weight, earlier) => addMultiple(stage, weight / size, stages[earlier]));
      matrix.solve(stage);
    });
    addMultiple(trial, 1, stages[stages.length - 1]);
  }

  private traceLevel(): number {
    return TRACE_SHARE * Math.max(totalOf(this.trial), TRACE_SHARE * this.startingTotal, 1e-280);
  }

  /** The largest error of any species, as a share of what is allowed. */
  private error(): number {
    const { densities, trial, start } = this;
    const errors = this.stages[this.stages.length - 1];
    const trace = this.traceLevel();
    let worst = 0;
    for (let i = 0; i < trial.length; i++) {
      // A seed below the trace level may grow to matter, so it is followed from its own size.
      const floor = Math.min(trace, start[i] || trace);
      const share = Math.abs(errors[i]) / Math.max(Math.abs(densities[i]), Math.abs(trial[i]), floor);
      if (share <= worst && Number.isFinite(trial[i])) continue;
      this.hardest = i;
      if (!Number.isFinite(share + trial[i])) return Infinity;
      worst = share;
    }
    return worst / (STEP_SHARE * this.tolerance);
  }
}
