import { Refusal } from "../../problem";
import { MOST_SOLVER_STEPS, MOST_SOLVER_WORK } from "../limits";
import type { Species } from "../network";
import { CycleWatch } from "./cycle-watch";
import { Rosenbrock } from "./rosenbrock";
import type { System } from "./system";

/** Takes the solver through the times in order, and refuses as soon as it is known not to reach the last. */
export class Run {
  /** The densities, by time. */
  readonly reached = new Map<number, number[]>();
  private readonly solver: Rosenbrock;
  private readonly ends: Float64Array;
  private next = 0;
  private steps = 0;
  private watch: CycleWatch | undefined;

  constructor(
    private readonly species: readonly Species[],
    private readonly system: System,
    start: Float64Array,
    times: readonly number[],
    tolerance: number,
  ) {
    this.solver = new Rosenbrock(system, start, tolerance);
    this.ends = Float64Array.from(new Set(times)).sort();
    this.begin();
  }

  get time(): number {
    return this.solver.time;
  }

  get isFinished(): boolean {
    return this.next === this.ends.length;
  }

  step(): void {
    const { solver } = this;
    const [before, end] = [solver.time, this.ends[this.next]];
    // Each time ends a step.
    if (solver.isStalled || this.stepsLeft < this.ends.length - this.next) throw this.notConverged();
    solver.step(end);
    this.steps++;
    if (solver.time === 0) this.begin();
    else if (solver.time >= end) this.reached.set(this.ends[this.next++], [...solver.densities]);
    else if (solver.time > before && this.watch?.isHopeless(solver.time, solver.densities, this.stepsLeft))
      throw this.endless();
  }

  /** At most: a step that is refined costs more. */
  private get stepsLeft(): number {
    const affordable = Math.floor((MOST_SOLVER_WORK - this.solver.work) / this.solver.stepCost) + 1;
    return Math.min(MOST_SOLVER_STEPS - this.steps, affordable);
  }

  /** The solver may go back to time 0. */
  private begin(): void {
    const { solver, system } = this;
    this.next = 0;
    if (this.ends[0] === 0) this.reached.set(this.ends[this.next++], [...solver.densities]);
    // The slightest drift may throw a switch, and that may end a cycle.
    if (system.switches.terms.length === 0)
      this.watch = new CycleWatch(system.active, solver.scale, this.ends.at(-1)!);
  }

  private get place(): string {
    return `at ${this.time.toPrecision(3)} s, held back by ${this.species[this.solver.hardest].name}`;
  }

  private endless(): Refusal {
    if (this.solver.isHeldByRounding) return this.notConverged();
    return new Refusal({
      cause: `The simulation stopped ${this.place}: it repeats one cycle, and would run out of steps long before the end.`,
      mend: "End sooner: a few cycles show them all.",
    });
  }

  private notConverged(): Refusal {
    if (this.solver.isHeldByRounding) {
      return new Refusal({
        cause: `The simulation stopped ${this.place}: its fastest and slowest reactions are too far apart to be told from rounding.`,
        mend: "Slow both directions of the fastest equilibrium by one factor, or end sooner.",
      });
    }
    if (this.solver.isStalled) {
      return new Refusal({
        cause: `The simulation cannot converge ${this.place}.`,
        mend: "Look for a density that grows without limit or would fall below 0, or a rate that has no value there.",
      });
    }
    return new Refusal({
      cause: `The simulation did not converge in ${this.steps + this.stepsLeft} steps: it stopped ${this.place}.`,
      mend: "Loosen the tolerance, or end sooner.",
    });
  }
}
