import { Refusal } from "../problem";
import { MOST_SIMULATED_SPECIES, MOST_TIMES, TooLarge } from "./limits";
import { requireReadable, type Network } from "./network";
import { Run } from "./solver/run";
import { systemOf } from "./solver/system";
import { densityValues, inputValues, type NamedValues } from "./state";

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
  const fewestSteps = new Set(times.filter((time) => time > 0)).size;
  const system = systemOf(network, start, inputValues(conditions), fewestSteps);
  const run = new Run(network.species, system, start, times, tolerance);
  for (let lastPause = 0; !run.isFinished; run.step()) {
    if (Date.now() - lastPause <= MILLISECONDS_BETWEEN_PAUSES) continue;
    onProgress?.(run.time);
    await new Promise((resume) => setTimeout(resume));
    if (signal?.aborted) throw signal.reason;
    lastPause = Date.now();
  }
  return times.map((time) => run.reached.get(time)!);
}
