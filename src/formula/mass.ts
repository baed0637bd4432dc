import { Refusal } from "../problem";
import type { Species } from "./species";

/** In g/mol (CODATA). */
export const ELECTRON_MASS = 0.000548579909;

/** In g/mol. An ion's electrons are ignored. */
export function molarMass({ text, particle, atoms, numerators, denominator }: Species): number {
  if (particle === "third body") {
    const place = { text, start: 0, end: text.length };
    throw new Refusal({ place, cause: "M is a third body, which has no mass.", mend: "Name the species." });
  }
  if (particle) return particle === "photon" ? 0 : ELECTRON_MASS;
  let mass = 0;
  for (let i = 0; i < atoms.length; i++)
    mass += atoms[i].mass * (Number(numerators[i]) / Number(denominator));
  return mass;
}
