import { speciesRefusal, type Species } from "../formula/species";
import { Refusal } from "../problem";

export const DEFAULT_THRESHOLD = 1e-4;
/** Below this, products of probabilities underflow. */
const LEAST_THRESHOLD = 1e-100;
/** Atoms of one kind. Past this, probabilities lose their digits. */
const MOST_ATOMS = 1e8;

/** The whole count of each atom, once the species and the threshold are fit for an isotope table. */
export function wholeCounts(species: Species, threshold: number): number[] {
  if (!(threshold >= LEAST_THRESHOLD && threshold <= 1)) {
    const mend = `Give a share of the top probability from ${LEAST_THRESHOLD} to 1, such as 0.001.`;
    throw new Refusal({ cause: `The threshold is ${threshold}.`, mend });
  }
  const { particle, numerators, denominator } = species;
  if (particle) throw speciesRefusal(species, "It has no atoms, so no isotopes.", "Give a formula.");
  if (numerators.some((each) => BigInt(each) % BigInt(denominator) !== 0n))
    throw speciesRefusal(
      species,
      "Isotope tables need whole counts, not decimal ones.",
      "Multiply the formula up.",
    );
  const counts = numerators.map((each) => Number(BigInt(each) / BigInt(denominator)));
  if (counts.some((count) => count > MOST_ATOMS)) throw tooLarge(species, undefined);
  return counts;
}

export function tooLarge(species: Species, working: number | undefined): Refusal {
  const mend = working ? `A threshold of ${working} works.` : "Give a smaller formula.";
  return speciesRefusal(species, "The isotope table would be too large.", mend);
}
