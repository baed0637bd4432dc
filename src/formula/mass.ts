import { principalIsotope, type Atom } from "../elements/atoms";
import { speciesRefusal, type Species } from "./species";

/** In g/mol (CODATA). */
export const ELECTRON_MASS = 0.000548579909;

function particleMass(species: Species): number {
  const { particle } = species;
  if (particle === "third body")
    throw speciesRefusal(species, "M is a third body, which has no mass.", "Name the species.");
  return particle === "electron" || particle === "positron" ? ELECTRON_MASS : 0;
}

/** In g/mol. An ion's electrons are ignored. */
export function molarMass(species: Species): number {
  const { particle, atoms, numerators, denominator } = species;
  if (particle) return particleMass(species);
  let mass = 0;
  for (let i = 0; i < atoms.length; i++)
    mass += atoms[i].mass * (Number(numerators[i]) / Number(denominator));
  return mass;
}

function sumOverIsotopes({ atoms, numerators, denominator }: Species, value: (isotope: Atom) => number) {
  const sum = atoms.reduce((all, atom, i) => all + value(principalIsotope(atom)) * Number(numerators[i]), 0);
  return sum / Number(denominator);
}

/** In u, with each unlabelled atom as its most abundant isotope. */
export function exactMass(species: Species): number {
  return species.particle ? particleMass(species) : sumOverIsotopes(species, ({ mass }) => mass);
}

export function nominalMass(species: Species): number {
  if (species.particle) return Math.round(particleMass(species));
  return sumOverIsotopes(species, ({ massNumber }) => massNumber);
}

/** m/z, counting the electrons that the ion has lost or gained. */
export function massToCharge(species: Species, massOf: typeof molarMass, charge = species.charge): number {
  const mass = massOf(species);
  if (charge === 0)
    throw speciesRefusal(species, "A neutral species has no m/z.", "Give a charge, as in NH4+.");
  if (!Number.isInteger(charge))
    throw speciesRefusal(species, `The charge ${charge} is not whole.`, "Give a whole number.");
  if (species.particle && charge === species.charge) return mass;
  const ionMass = mass - charge * ELECTRON_MASS;
  if (species.particle || ionMass <= 0)
    throw speciesRefusal(species, `It cannot have the charge ${charge}.`, "Check the charge.");
  return ionMass / Math.abs(charge);
}
