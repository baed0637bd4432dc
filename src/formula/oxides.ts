import { DEFAULT_OXIDES } from "../elements/oxides";
import type { Element } from "../elements/table";
import { countedAtoms } from "./composition";
import { parseFormula } from "./parse";
import { speciesRefusal, type Species } from "./species";

interface Oxide {
  name: string;
  /** The mass of oxygen for each mole of the element, in g. */
  oxygen: number;
}

function readOxides(names: readonly string[]): Map<Element, Oxide> {
  const oxides = new Map<Element, Oxide>();
  for (const name of names) {
    const species = parseFormula(name);
    const atoms = countedAtoms(species);
    const oxygen = atoms.find(([atom]) => atom.label === "O");
    const other = atoms.find(([{ element }]) => element.symbol !== "O");
    if (!oxygen || !other || atoms.length > 2 || species.charge !== 0)
      throw speciesRefusal(species, "This is not an oxide of one element.", "Give one such as FeO.");
    const { element } = other[0];
    if (oxides.has(element) && oxides.get(element)?.name !== name)
      throw speciesRefusal(species, `This is a second oxide of ${element.symbol}.`, "Keep one.");
    oxides.set(element, { name, oxygen: (oxygen[0].mass * oxygen[1]) / other[1] });
  }
  return oxides;
}

const DEFAULTS = readOxides(DEFAULT_OXIDES);

/** Each element but oxygen as its oxide, in percent of their sum. `chosen` oxides replace the defaults. */
export function oxidePercents(species: Species, chosen: string[]): [oxide: string, percent: number][] {
  const oxides = readOxides(chosen);
  const masses = new Map<string, number>();
  let total = 0;
  for (const [{ element, mass }, count] of countedAtoms(species)) {
    if (element.symbol === "O") continue;
    const { name, oxygen } = oxides.get(element) ??
      DEFAULTS.get(element) ?? { name: element.symbol, oxygen: 0 };
    masses.set(name, (masses.get(name) ?? 0) + count * (mass + oxygen));
    total += count * (mass + oxygen);
  }
  if (total === 0)
    throw speciesRefusal(species, "It has no element to report as an oxide.", "Give a compound.");
  return [...masses].map(([name, mass]) => [name, 100 * (mass / total)]);
}
