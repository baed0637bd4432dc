import { parseNetworkSpecies, speciesIdentifier, type NetworkSpecies } from "../formula/network-species";
import { quote, Refusal } from "../problem";
import { LONGEST_SPECIES_NAME, MOST_SPECIES, TooLarge } from "./limits";
import type { Species } from "./network";

const GRAMS_PER_DALTON = 1.660539e-24;
const ELECTRON_GRAMS = 9.109383e-28;
/** A plus may only end a label: `A+B` is two species typed without spaces. */
const LABEL = /^[\p{L}\d([][\p{L}\d()[\]_.,'*=:-]*?([+-]*)$/u;
const SPIN_LETTERS = { _ORTHO: "o", _PARA: "p", _META: "m" };
const PHASE_WORDS = { _DUST: "ice", _BULK: "bulk" };

function latexOf({ name, charge, prefix, suffix }: NetworkSpecies): string {
  const tags = (words: object) =>
    Object.entries(words).flatMap(([tag, word]) => (suffix.includes(tag) ? word : []));
  const formula = name
    .slice(prefix.length)
    .replace(/_[A-Z]+|[+-]/g, "")
    .replace(/^GRAIN0?$/, "g")
    .replace(/\d+/g, "_{$&}");
  const before = [...tags(SPIN_LETTERS), ...prefix.slice(0, 1)].map((letter) => `${letter}\\text{-}`);
  const sign =
    charge === 0 ? "" : `^{${Math.abs(charge) > 1 ? Math.abs(charge) : ""}${charge > 0 ? "+" : "-"}}`;
  const after = tags(PHASE_WORDS).map((word) => `\\,${word}`);
  return `\\mathrm{${before.join("")}${formula}${sign}${after.join("")}}`;
}

function fromFormula(parsed: NetworkSpecies): Species {
  const { name, atoms, charge, suffix } = parsed;
  return {
    name,
    identifier: speciesIdentifier(name),
    mass: name === "e-" ? ELECTRON_GRAMS : parsed.mass * GRAMS_PER_DALTON,
    charge,
    atoms,
    suffix,
    latex: latexOf(parsed),
    get composition() {
      return [...atoms.keys()]
        .sort()
        .map((symbol) => `/${symbol}`.repeat(atoms.get(symbol)!))
        .join("")
        .slice(1);
    },
  };
}

function fromLabel(name: string): Species {
  const signs = LABEL.exec(name)?.[1];
  if (signs === undefined || /^[\d.]+$/.test(name)) {
    const mend = "Put a space each side of a + between species, and none inside a name.";
    throw new Refusal({ cause: `${quote(name)} is not a species.`, mend });
  }
  return {
    name,
    identifier: speciesIdentifier(name),
    mass: undefined,
    charge: [...signs].reduce((sum, sign) => sum + (sign === "+" ? 1 : -1), 0),
    atoms: new Map(),
    suffix: "",
    latex: `\\text{${name.replaceAll("_", "\\_")}}`,
    composition: "",
  };
}

/** UCLCHEM writes an ice as `#CO`, and the bulk below it as `@CO`. */
export function readSpecies(typed: string, allowsLabel: boolean): Species {
  if (typed.length > LONGEST_SPECIES_NAME) {
    const cause = `${quote(typed)} is longer than ${LONGEST_SPECIES_NAME} characters.`;
    throw new Refusal({ cause, mend: "Shorten the name." });
  }
  const name = typed.replace(/^#(.*)/, "$1_DUST").replace(/^@(.*)/, "$1_BULK");
  try {
    return fromFormula(parseNetworkSpecies(name));
  } catch (error) {
    if (allowsLabel && error instanceof Refusal) return fromLabel(name);
    throw error;
  }
}

/** The species of a network, in order of first appearance. */
export class SpeciesList {
  readonly species: Species[] = [];
  private readonly positions = new Map<string, number>();
  private readonly identifiers = new Set<string>();

  constructor(private readonly allowsLabels: boolean) {}

  /** Adds none of the names unless all can be read. */
  add(names: string[]): number[] {
    const read = names.map((name) => this.positions.get(name) ?? readSpecies(name, this.allowsLabels));
    return read.map((each, i) => {
      const position = typeof each === "number" ? each : (this.positions.get(each.name) ?? this.append(each));
      this.positions.set(names[i], position);
      return position;
    });
  }

  private append(species: Species): number {
    if (this.species.length >= MOST_SPECIES) throw new TooLarge(MOST_SPECIES, "species");
    const stem = species.identifier;
    for (let n = 2; this.identifiers.has(species.identifier); n++) species.identifier = `${stem}_${n}`;
    this.identifiers.add(species.identifier);
    this.positions.set(species.name, this.species.length);
    return this.species.push(species) - 1;
  }
}
