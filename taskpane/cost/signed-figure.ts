import { figure } from "../../src/report/figures";

/** A change, always with its sign unless it rounds to nothing. */
export function signedFigure(value: number, decimals: number): string {
  const rounded = Number(value.toFixed(decimals));
  return `${rounded > 0 ? "+" : rounded < 0 ? "−" : ""}${figure(Math.abs(rounded), decimals)}`;
}
