import { listed, Refusal } from "../../problem";
import { changeTerms, fluxTerms } from "../equations";
import { describeChange, describeEntry, finiteValues } from "../evaluate";
import { Program } from "../expression/program";
import { inOrder, isTest, USES, type Term } from "../expression/term";
import { jacobianProductTerms, jacobianTerms, planJacobian } from "../jacobian";
import { MOST_SOLVER_WORK } from "../limits";
import type { Network } from "../network";
import { inputNames } from "../state";
import { Pattern } from "./pattern";
import { SparseMatrix } from "./sparse-matrix";

/** A network's equations at fixed conditions, ready to be evaluated again and again. */
export interface System {
  changes: Program;
  jacobian: Program;
  /** The Jacobian times a vector. It takes the densities, and then that vector. */
  product: Program;
  /** 1 or 0 for each place where a rate changes its form with the densities. */
  switches: Program;
  matrix: SparseMatrix;
  /** The species that have a column in the Jacobian. */
  active: number[];
}

/** The tests that tell which side of each jump or kink in the rates the densities are on. */
function switchTerms({ graph }: Network, changes: Term[]): Term[] {
  return inOrder(changes, ({ uses }) => (uses & USES.density) !== 0).flatMap((term) => {
    const [a, b = graph.zero] = term.operands;
    if (["min", "max", "abs"].includes(term.kind)) return graph.apply("<", a, b);
    return isTest(term) ? term : [];
  });
}

/** Every step factorises the matrix. */
function checkAffordable({ cost }: Pattern, fewestSteps: number): void {
  const most = Math.floor(MOST_SOLVER_WORK / cost) + 1;
  if (fewestSteps <= most) return;
  throw new Refusal({
    cause: `The network is so entangled that the solver's operations allow ${most} steps, and the times need at least ${fewestSteps}.`,
    mend: "Give fewer times, or generate code for it and run that.",
  });
}

/** Refused unless every rate of change, and every slope, has a value at these densities. */
export function systemOf(
  network: Network,
  densities: Float64Array,
  inputs: Map<string, number>,
  fewestSteps: number,
): System {
  const plan = planJacobian(network);
  const pattern = new Pattern(plan.columns);
  checkAffordable(pattern, fewestSteps);
  const changes = changeTerms(network, fluxTerms(network), true);
  const state = { inputs, densities };
  const atStart = finiteValues(network, changes, state, (position) => describeChange(network, position));
  if (atStart.includes(undefined)) {
    const unsupplied = inputNames(changes).filter((name) => !inputs.has(name));
    throw new Refusal({
      cause: `These rates need a value from you, or an undefined function: ${listed(unsupplied)}.`,
      mend: "Give each among the conditions.",
    });
  }
  const entries = jacobianTerms(network, plan);
  const slopes = entries.map(({ term }) => term);
  finiteValues(network, slopes, state, (position) => describeEntry(network, entries[position]));
  return {
    changes: new Program(changes).setInputs(inputs),
    jacobian: new Program(slopes).setInputs(inputs),
    product: new Program(jacobianProductTerms(network)).setInputs(inputs),
    switches: new Program(switchTerms(network, changes)).setInputs(inputs),
    matrix: new SparseMatrix(pattern, entries),
    active: [...new Set(entries.map(({ column }) => column))],
  };
}
