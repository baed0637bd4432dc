import type { Atom } from "../elements/atoms";
import { Refusal } from "../problem";
import { parseFormula } from "./parse";
import type { Species } from "./species";
import { divide, gcd, type Whole } from "./whole";

const PARTICLE_SYMBOLS = { electron: "e-", positron: "e+", photon: "hν", "third body": "M" };

/** A decimal where one is exact, or else a fraction. Nothing for 1. */
function countText(numerator: Whole, denominator: Whole): string {
  const common = gcd(numerator, denominator);
  const [top, bottom] = [BigInt(divide(numerator, common)), BigInt(divide(denominator, common))];
  if (bottom === 1n) return top === 1n ? "" : String(top);
  // A denominator of twos and fives alone divides a power of ten no longer than its binary digits.
  const places = bottom.toString(2).length;
  const scale = 10n ** BigInt(places);
  if (scale % bottom !== 0n) return `${top}/${bottom}`;
  return `${top / bottom}.${String(((top % bottom) * scale) / bottom)
    .padStart(places, "0")
    .replace(/0+$/, "")}`;
}

function readsWithCharge(text: string, charge: number): boolean {
  try {
    return parseFormula(text).charge === charge;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Adds the charge, with a caret where it would otherwise be misread. */
function withCharge(formula: string, charge: number): string {
  if (charge === 0) return formula;
  const sign = charge > 0 ? "+" : "-";
  if (Math.abs(charge) > 1) return `${formula}${sign}${Math.abs(charge)}`;
  return readsWithCharge(formula + sign, charge) ? formula + sign : `${formula}^${sign}`;
}

/** Carbon, hydrogen, then the rest by symbol; with no carbon, all by symbol. Isotopes follow their element. */
export function hillFormula({ particle, atoms, numerators, denominator, charge }: Species): string {
  if (particle) return PARTICLE_SYMBOLS[particle];
  const leaders = atoms.some((atom) => atom.element.symbol === "C") ? ["C", "H"] : [];
  const rank = ({ element: { symbol } }: Atom) => (leaders.includes(symbol) ? ` ${symbol}` : symbol);
  const formula = atoms
    .map((atom, index) => ({ atom, count: countText(numerators[index], denominator) }))
    .sort(({ atom: a }, { atom: b }) =>
      a.element === b.element ? a.massNumber - b.massNumber : rank(a) < rank(b) ? -1 : 1,
    )
    .map(({ atom, count }) => (atom.massNumber ? `[${atom.label}]` : atom.label) + count)
    .join("");
  return withCharge(formula, charge);
}
