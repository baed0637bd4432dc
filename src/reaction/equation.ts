import type { Count, Species } from "../formula/species";
import { Refusal } from "../problem";

/** Species in one equation. */
export const MOST_SPECIES = 100;
/** Characters in one equation: as many as a cell holds. */
export const LONGEST_EQUATION = 32_767;

export interface Participant {
  side: "reactant" | "product";
  /** As typed; `ONE` where none was. */
  coefficient: Count;
  /** The species as typed, without its coefficient. */
  typed: string;
  /** Where `typed` starts in the equation. */
  start: number;
  species: Species;
}

export interface Equation {
  text: string;
  isReversible: boolean;
  /** In the order typed. */
  participants: Participant[];
}

/** Photons and third bodies keep their typed coefficients. */
export function takesPart({ species: { particle } }: Participant): boolean {
  return particle !== "photon" && particle !== "third body";
}

/** A refusal of the equation as a whole. */
export function equationRefusal({ text }: Equation, cause: string, mend: string): Refusal {
  return new Refusal({ place: { text, start: 0, end: text.length }, cause, mend });
}

/** A refusal that points at one of the equation's species. */
export function blame(
  { text }: Equation,
  { start, typed }: Participant,
  cause: string,
  mend: string,
): Refusal {
  return new Refusal({ place: { text, start, end: start + typed.length }, cause, mend });
}
