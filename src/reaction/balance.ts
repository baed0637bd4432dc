import type { Whole } from "../formula/whole";
import { Refusal } from "../problem";
import { conservation, typedSolution } from "./conservation";
import { hasPositiveSolution, kernel, reduce } from "./elimination";
import { takesPart, type Equation } from "./equation";
import { whyImpossible } from "./impossible";

/** The lowest whole coefficients, one for each participant that takes part. */
export function balance(equation: Equation): Whole[] {
  const { text } = equation;
  const refusal = (cause: string, mend: string) =>
    new Refusal({ place: { text, start: 0, end: text.length }, cause, mend });
  const system = conservation(equation);
  if (system.participants.length === 0)
    throw refusal("There is nothing to balance.", "Add the species that react.");
  const reduced = reduce(system.rows, system.participants.length);
  const basis = kernel(reduced);
  if (basis.length === 1 && basis[0].every((entry) => entry > 0)) return basis[0];
  if (!hasPositiveSolution(reduced, () => true)) throw whyImpossible(text, system, reduced, basis);
  const typed = typedSolution(system);
  if (typed) return typed;
  throw refusal(
    `The answer is not unique: these species allow ${basis.length} independent reactions.`,
    "Type coefficients that balance, or give one reaction at a time.",
  );
}

/** The equation with its species as typed, and these coefficients for those that take part. */
export function writeEquation({ participants, isReversible }: Equation, coefficients: Whole[]): string {
  const sides = { reactant: [] as string[], product: [] as string[] };
  let column = 0;
  for (const participant of participants) {
    const { side, coefficient, typed } = participant;
    const number = takesPart(participant) ? String(coefficients[column++]) : coefficient.written || "1";
    // Without its 1, a species such as 3CaO·Al2O3 would read as three of CaO·Al2O3.
    const isNeeded = number !== "1" || Boolean(participant.species.parts[0]?.count.written);
    sides[side].push(isNeeded ? `${number} ${typed}` : typed);
  }
  return `${sides.reactant.join(" + ")} ${isReversible ? "⇌" : "→"} ${sides.product.join(" + ")}`;
}
