import { OnDemand } from "../lazy-data";
import { ELEMENTS, type Element } from "./table";

/** An element in its natural mixture, or one labelled isotope. There is one object for each, so `===` compares. */
export interface Atom {
  /** `C` or `13C`. */
  label: string;
  element: Element;
  /** 0 for the natural mixture. */
  massNumber: number;
  /** In g/mol. */
  mass: number;
}

export const NATURAL_ATOMS: ReadonlyMap<string, Atom> = new Map(
  [...ELEMENTS].map(([label, element]) => [label, { label, element, massNumber: 0, mass: element.weight }]),
);

/** The isotopes with symbols of their own, and their mass numbers. */
export const HYDROGEN_ISOTOPES: ReadonlyMap<string, number> = new Map(Object.entries({ D: 2, T: 3 }));

/** In u. Network files need it without waiting for the other isotopes. */
export const DEUTERIUM_MASS = 2.01410177812;

interface NaturalIsotope {
  atom: Atom;
  /** A share of the element's atoms, from 0 to 1. */
  abundance: number;
}

let tables: { isotopes: Map<string, Atom>; natural: Map<Element, NaturalIsotope[]> } | undefined;

export const ISOTOPE_DATA = new OnDemand(
  async () => (await import("chemical-elements/lib/src/elementsAndIsotopes.js")).elementsAndIsotopes,
);

/** Throws `DataNotLoaded` until the data is there. */
function loaded() {
  if (tables) return tables;
  const elementsAndIsotopes = ISOTOPE_DATA.get();
  tables = { isotopes: new Map(), natural: new Map() };
  for (const element of ELEMENTS.values()) {
    const rows = elementsAndIsotopes[element.number - 1]?.isotopes ?? [];
    // Published abundances are rounded, and do not always sum to 1.
    const total = rows.reduce((sum, { abundance = 0 }) => sum + abundance, 0);
    const natural: NaturalIsotope[] = [];
    for (const { nominal, mass, abundance } of rows) {
      const atom = { label: `${nominal}${element.symbol}`, element, massNumber: nominal, mass };
      tables.isotopes.set(atom.label, atom);
      if (abundance) natural.push({ atom, abundance: abundance / total });
    }
    tables.natural.set(element, natural);
  }

  return tables;
}

/** Undefined where no such isotope is known. */
export function findIsotope(symbol: string, massNumber: number): Atom | undefined {
  return loaded().isotopes.get(`${massNumber}${symbol}`);
}

/** Lightest first. Empty for an element such as technetium. */
export function naturalIsotopes(element: Element): NaturalIsotope[] {
  return loaded().natural.get(element) ?? [];
}

/** What an atom can be. With no natural isotope, it is the one whose mass number the table of weights gives. */
export function isotopesOf(atom: Atom): NaturalIsotope[] {
  if (atom.massNumber) return [{ atom, abundance: 1 }];
  const natural = naturalIsotopes(atom.element);
  if (natural.length > 0) return natural;
  return [{ atom: findIsotope(atom.label, Math.round(atom.mass)) as Atom, abundance: 1 }];
}

export function principalIsotope(atom: Atom): Atom {
  return isotopesOf(atom).reduce((top, each) => (each.abundance > top.abundance ? each : top)).atom;
}

export function isMetal(atom: Atom | undefined): boolean {
  return atom !== undefined && atom.element.metalStates.length > 0;
}
