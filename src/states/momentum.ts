import type { TextPlace } from "../problem";
import { stateRefusal } from "./state";

/** A whole number, a fraction or a decimal, as the source of a regular expression. */
export const MOMENTUM = "\\d{1,4}(?:[/.]\\d{1,4})?";
const NUMBER = new RegExp(`^${MOMENTUM}$`);

/** An angular momentum, which is whole or half. */
export function readMomentum(written: string, place: TextPlace): number {
  const [top, bottom = 1] = written.split("/").map(Number);
  if (NUMBER.test(written) && Number.isInteger((2 * top) / bottom)) return top / bottom;
  throw stateRefusal(place, "the number is not whole or half.", "Write one such as 2 or 3/2.");
}

export function momentumText(value: number): string {
  return Number.isInteger(value) ? String(value) : `${2 * value}/2`;
}

/** S, from 2S + 1. */
export function readSpin(multiplicity: string, place: TextPlace): number {
  if (multiplicity[0] !== "0") return (Number(multiplicity) - 1) / 2;
  throw stateRefusal(place, "the multiplicity starts with 0.", "It is 2S + 1, so at least 1.");
}

/** The J of two coupled momenta, if one is written. */
export function readTotal(written: string | undefined, a: number, b: number, place: TextPlace) {
  if (written === undefined) return undefined;
  const total = readMomentum(written, place);
  const [least, most] = [Math.abs(a - b), a + b];
  if (total >= least && total <= most && Number.isInteger(total - least)) return total;
  const range = least === most ? "" : ` to ${momentumText(most)}, in whole steps`;
  throw stateRefusal(place, `J cannot be ${written}.`, `Use ${momentumText(least)}${range}.`);
}
