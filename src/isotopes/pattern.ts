import { isotopesOf, type Atom } from "../elements/atoms";
import type { Species } from "../formula/species";
import { DEFAULT_THRESHOLD, tooLarge, wholeCounts } from "./bounds";

/** Multiplications for one pattern. */
const MOST_PATTERN_STEPS = 2e7;
/** Tails are cut this far below the threshold, so that the rows kept are right to about nine digits. */
const TAIL = 1e-10;

export interface Peak {
  nominal: number;
  /** In u: the mean of the isotopologues of this nominal mass. */
  mass: number;
  abundance: number;
  /** 100 for the most probable. */
  relative: number;
}

/** By nominal mass, from `first` up: the probability, and the probability times the mass defect. */
interface Distribution {
  first: number;
  chances: Float64Array;
  defects: Float64Array;
}

function ofOneAtom(atom: Atom): Distribution {
  const isotopes = isotopesOf(atom);
  const first = isotopes[0].atom.massNumber;
  const length = isotopes[isotopes.length - 1].atom.massNumber - first + 1;
  const [chances, defects] = [new Float64Array(length), new Float64Array(length)];
  for (const {
    atom: { massNumber, mass },
    abundance,
  } of isotopes) {
    chances[massNumber - first] = abundance;
    defects[massNumber - first] = abundance * (mass - massNumber);
  }
  return { first, chances, defects };
}

const highest = (chances: Float64Array) => chances.reduce((top, each) => Math.max(top, each));

function convolve(a: Distribution, b: Distribution, cut: number): Distribution {
  const length = a.chances.length + b.chances.length - 1;
  const [chances, defects] = [new Float64Array(length), new Float64Array(length)];
  for (let i = 0; i < a.chances.length; i++) {
    const chance = a.chances[i];
    const defect = a.defects[i];
    for (let j = 0; j < b.chances.length; j++) {
      chances[i + j] += chance * b.chances[j];
      defects[i + j] += chance * b.defects[j] + defect * b.chances[j];
    }
  }
  const least = highest(chances) * cut;
  let [start, end] = [0, length];
  while (chances[start] < least) start++;
  while (chances[end - 1] < least) end--;
  const first = a.first + b.first + start;
  return { first, chances: chances.subarray(start, end), defects: defects.subarray(start, end) };
}

/** Raises each atom's distribution to its count by squaring. Undefined past the limit on steps. */
function distribution(atoms: Atom[], counts: number[], threshold: number): Distribution | undefined {
  let steps = 0;
  const multiply = (a: Distribution, b: Distribution) =>
    (steps += a.chances.length * b.chances.length) > MOST_PATTERN_STEPS
      ? a
      : convolve(a, b, threshold * TAIL);
  let total: Distribution = { first: 0, chances: Float64Array.of(1), defects: Float64Array.of(0) };
  atoms.forEach((atom, index) => {
    let power = ofOneAtom(atom);
    for (let count = counts[index]; count > 0; count >>= 1) {
      if (count & 1) total = multiply(total, power);
      if (count > 1) power = multiply(power, power);
    }
  });
  return steps > MOST_PATTERN_STEPS ? undefined : total;
}

/** One peak for each nominal mass whose probability is at least `threshold` times the highest. */
export function isotopePattern(species: Species, threshold = DEFAULT_THRESHOLD): Peak[] {
  const counts = wholeCounts(species, threshold);
  const total = distribution(species.atoms, counts, threshold);
  if (!total) {
    const coarser = [DEFAULT_THRESHOLD, 0.1].filter((each) => each > threshold);
    throw tooLarge(
      species,
      coarser.find((each) => distribution(species.atoms, counts, each)),
    );
  }
  const top = highest(total.chances);
  const peaks: Peak[] = [];
  total.chances.forEach((abundance, index) => {
    if (abundance < top * threshold) return;
    const nominal = total.first + index;
    const mass = nominal + total.defects[index] / abundance;
    peaks.push({ nominal, mass, abundance, relative: 100 * (abundance / top) });
  });
  return peaks;
}
