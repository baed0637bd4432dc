import { Refusal } from "../problem";
import { listed } from "../table/text";
import { changeTerms, fluxTerms } from "./equations";
import { describeEntry, finiteValues } from "./evaluate";
import { Program } from "./expression/program";
import { inOrder, isTest, USES, type Term } from "./expression/term";
import { jacobianProductTerms, jacobianTerms } from "./jacobian";
import { MOST_SIMULATED_SPECIES, MOST_SOLVER_STEPS, MOST_SOLVER_WORK, MOST_TIMES, TooLarge } from "./limits";
import { requireReadable, type Network } from "./network";
import { Rosenbrock, type System } from "./solver/rosenbrock";
import { SparseMatrix } from "./solver/sparse-matrix";
import { densityValues, inputNames, inputValues, type NamedValues } from "./state";

export interface SimulationOptions {
  conditions?: NamedValues;
  /** Relative; 1e-6 by default. */
  tolerance?: number;
  /** Once it is aborted, the simulation throws its reason. */
  signal?: AbortSignal;
  /** Called now and then with the time reached, in seconds. */
  onProgress?(time: number): void;
}

const [TIGHTEST, LOOSEST] = [1e-13, 0.1];
const MILLISECONDS_BETWEEN_PAUSES = 40;

function checkRequest(
  network: Network,
  start: Float64Array,
  times: readonly number[],
  tolerance: number,
): void {
  const refuse = (cause: string, mend: string) => {
    throw new Refusal({ cause, mend });
  };
  if (start.length > MOST_SIMULATED_SPECIES) {
    throw new TooLarge(MOST_SIMULATED_SPECIES, "species to simulate", "Generate code for it, and run that.");
  }
  if (times.length === 0 || times.length > MOST_TIMES) {
    refuse(`There are ${times.length} times.`, `Give from 1 to ${MOST_TIMES}, in seconds.`);
  }
  const badTime = times.find((time) => !(time >= 0 && time < Infinity));
  if (badTime !== undefined)
    refuse(`One of the times is ${badTime}.`, "Give seconds from the start, 0 or more.");
  if (!(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
    refuse(`The tolerance is ${tolerance}.`, `Give one from ${TIGHTEST} to ${LOOSEST}.`);
  }
  const negative = start.findIndex((density) => density < 0);
  if (negative >= 0)
    refuse(`The abundance of ${network.species[negative].name} is negative.`, "Give 0 or more.");
}

/** The tests that tell which side of each jump or kink in the rates the densities are on. */
function switchTerms({ graph }: Network, changes: Term[]): Term[] {
  return inOrder(changes, ({ uses }) => (uses & USES.density) !== 0).flatMap((term) => {
    const [a, b = graph.zero] = term.operands;
    if (["min", "max", "abs"].includes(term.kind)) return graph.apply("<", a, b);
    return isTest(term) ? term : [];
  });
}

function systemOf(network: Network, densities: Float64Array, inputs: Map<string, number>): System {
  const changes = changeTerms(network, fluxTerms(network), true);
  const state = { inputs, densities };
  const atStart = finiteValues(
    network,
    changes,
    state,
    (position) => `dy/dt of ${network.species[position].name}`,
  );
  if (atStart.includes(undefined)) {
    const unsupplied = inputNames(changes).filter((name) => !inputs.has(name));
    throw new Refusal({
      cause: `These rates need a value from you, or an undefined function: ${listed(unsupplied)}.`,
      mend: "Give each among the conditions.",
    });
  }
  const entries = jacobianTerms(network);
  const slopes = entries.map(({ term }) => term);
  finiteValues(network, slopes, state, (position) => describeEntry(network, entries[position]));
  return {
    changes: new Program(changes).setInputs(inputs),
    jacobian: new Program(slopes).setInputs(inputs),
    product: new Program(jacobianProductTerms(network)).setInputs(inputs),
    switches: new Program(switchTerms(network, changes)).setInputs(inputs),
    matrix: new SparseMatrix(densities.length, entries),
  };
}

function notConverged(network: Network, solver: Rosenbrock, steps: number): Refusal {
  const place = `at ${solver.time.toPrecision(3)} s, held back by ${network.species[solver.hardest].name}`;
  if (solver.isHeldByRounding) {
    return new Refusal({
      cause: `The simulation stopped ${place}: its fastest and slowest reactions are too far apart to be told from rounding.`,
      mend: "Slow both directions of the fastest equilibrium by one factor, or end sooner.",
    });
  }
  return solver.isStalled
    ? new Refusal({
        cause: `The simulation cannot converge ${place}.`,
        mend: "Look for a density that grows without limit or would fall below 0, or a rate that has no value there.",
      })
    : new Refusal({
        cause: `The simulation did not converge in ${steps} steps: it stopped ${place}.`,
        mend: "Loosen the tolerance, or end sooner.",
      });
}

/** The densities of all species at each of the times, which may come in any order. The conditions stay fixed. */
export async function simulate(
  network: Network,
  abundances: NamedValues,
  times: readonly number[],
  { conditions = [], tolerance = 1e-6, signal, onProgress }: SimulationOptions = {},
): Promise<number[][]> {
  requireReadable(network);
  const start = densityValues(network, abundances);
  checkRequest(network, start, times, tolerance);
  const system = systemOf(network, start, inputValues(conditions));
  const solver = new Rosenbrock(system, start, tolerance);
  const reached = new Map<number, number[]>();
  let [steps, lastPause] = [0, 0];
  const ends = Float64Array.from(times).sort();
  for (let next = 0; next < ends.length;) {
    if (solver.time >= ends[next]) {
      reached.set(ends[next++], [...solver.densities]);
      continue;
    }
    if (solver.isStalled || steps >= MOST_SOLVER_STEPS || solver.work > MOST_SOLVER_WORK)
      throw notConverged(network, solver, steps);
    if (Date.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      onProgress?.(solver.time);
      await new Promise((resume) => setTimeout(resume));
      if (signal?.aborted) throw signal.reason;
      lastPause = Date.now();
    }
    solver.step(ends[next]);
    steps++;
    if (solver.time === 0) next = 0;
  }
  return times.map((time) => reached.get(time)!);
}
