import { DataNotLoaded } from "../lazy-data";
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

/** In u. Network files need it without waiting for the other isotopes. */
export const DEUTERIUM_MASS = 2.01410177812;

let isotopes: Map<string, Atom> | undefined;

async function loadIsotopes(): Promise<void> {
  const { elementsAndIsotopes } = await import("chemical-elements/lib/src/elementsAndIsotopes.js");
  isotopes ??= new Map(
    [...ELEMENTS.values()].flatMap((element) =>
      (elementsAndIsotopes[element.number - 1]?.isotopes ?? []).map(({ nominal, mass }) => {
        const label = `${nominal}${element.symbol}`;
        return [label, { label, element, massNumber: nominal, mass }] as const;
      }),
    ),
  );
}

/** Undefined where no such isotope is known. The first call throws `DataNotLoaded`. */
export function findIsotope(symbol: string, massNumber: number): Atom | undefined {
  if (!isotopes) throw new DataNotLoaded(loadIsotopes);
  return isotopes.get(`${massNumber}${symbol}`);
}

export function isMetal(atom: Atom | undefined): boolean {
  return atom !== undefined && atom.element.metalStates.length > 0;
}
