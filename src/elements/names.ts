import { quote, Refusal } from "../problem";
import { findIsotope, HYDROGEN_ISOTOPES, NATURAL_ATOMS, type Atom } from "./atoms";
import { ELEMENTS, type Element } from "./table";

/** IUPAC's spellings, by atomic number. */
const NAMES = `Hydrogen Helium Lithium Beryllium Boron Carbon Nitrogen Oxygen Fluorine Neon Sodium Magnesium
  Aluminium Silicon Phosphorus Sulfur Chlorine Argon Potassium Calcium Scandium Titanium Vanadium Chromium
  Manganese Iron Cobalt Nickel Copper Zinc Gallium Germanium Arsenic Selenium Bromine Krypton Rubidium
  Strontium Yttrium Zirconium Niobium Molybdenum Technetium Ruthenium Rhodium Palladium Silver Cadmium Indium
  Tin Antimony Tellurium Iodine Xenon Caesium Barium Lanthanum Cerium Praseodymium Neodymium Promethium
  Samarium Europium Gadolinium Terbium Dysprosium Holmium Erbium Thulium Ytterbium Lutetium Hafnium Tantalum
  Tungsten Rhenium Osmium Iridium Platinum Gold Mercury Thallium Lead Bismuth Polonium Astatine Radon Francium
  Radium Actinium Thorium Protactinium Uranium Neptunium Plutonium Americium Curium Berkelium Californium
  Einsteinium Fermium Mendelevium Nobelium Lawrencium Rutherfordium Dubnium Seaborgium Bohrium Hassium
  Meitnerium Darmstadtium Roentgenium Copernicium Nihonium Flerovium Moscovium Livermorium Tennessine
  Oganesson`.split(/\s+/);

const BY_NUMBER = [...ELEMENTS.values()];
const OTHER_SPELLINGS = Object.entries({ aluminum: 13, sulphur: 16, cesium: 55 });
const NUMBERS = new Map([
  ...NAMES.map((name, i) => [name.toLowerCase(), i + 1] as const),
  ...OTHER_SPELLINGS,
]);
/** The atomic number that closes each period. */
const NOBLE_GASES = [0, 2, 10, 18, 36, 54, 86, 118];

/** From a name in small letters. */
export function elementNamed(name: string): Element | undefined {
  return BY_NUMBER[(NUMBERS.get(name) ?? 0) - 1];
}

/** From a symbol, a name or an atomic number. */
export function findElement(typed: string): Element {
  const text = typed.trim();
  const number = /^\d+$/.test(text) ? Number(text) : NUMBERS.get(text.toLowerCase());
  const element = ELEMENTS.get(text) ?? BY_NUMBER[(number ?? 0) - 1];
  if (element) return element;
  const near = BY_NUMBER.find(({ symbol }) => symbol.toLowerCase() === text.toLowerCase());
  const mend = near
    ? `Write ${near.symbol}, if you mean that.`
    : `Give a symbol, a name, or an atomic number from 1 to ${BY_NUMBER.length}.`;
  throw new Refusal({ cause: `${quote(text)} is not an element.`, mend });
}

/** An element, or an isotope written as `13C`, `[13C]`, `¹³C`, `C[13]`, `C-13` or `D`. */
export function findAtom(typed: string): Atom {
  const plain = typed.trim().normalize("NFKC");
  const hydrogen = HYDROGEN_ISOTOPES.get(plain);
  const text = hydrogen ? `${hydrogen}H` : plain.replace(/^(\w+)(?:-(\d+)|\[(\d+)\])$/, "$2$3$1");
  const label = /^[[(^]?(\d+)([A-Za-z]+)[\])]?$/.exec(text);
  if (!label) return NATURAL_ATOMS.get(findElement(typed).symbol) as Atom;
  const isotope = findIsotope(findElement(label[2]).symbol, Number(label[1]));
  if (isotope) return isotope;
  throw new Refusal({ cause: `${quote(plain)} is not a known isotope.`, mend: "Check the mass number." });
}

function period({ number }: Element): number {
  return NOBLE_GASES.findIndex((last) => number <= last);
}

/** Blank between La and Lu, and between Ac and Lr. Each of those four is in group 3 in some tables. */
function group(element: Element): number | "" {
  const row = period(element);
  const fromLeft = element.number - NOBLE_GASES[row - 1];
  const fromRight = 18 - (NOBLE_GASES[row] - element.number);
  if (element.symbol !== "He" && fromLeft <= (row < 4 ? 2 : 3)) return fromLeft;
  return fromRight >= 3 ? fromRight : "";
}

export const ELEMENT_PROPERTIES = {
  weight: ({ weight }: Element) => weight,
  number: ({ number }: Element) => number,
  symbol: ({ symbol }: Element) => symbol,
  name: ({ number }: Element) => NAMES[number - 1],
  group,
  period,
};
