import { molarMass } from "../src/formula/mass";
import { parseFormula } from "../src/formula/parse";
import { answerEach } from "./boundary";

/**
 * Molar mass in g/mol, from standard atomic weights.
 * @customfunction
 * @param formula A formula such as "CuSO4·5H2O", "Pd(OAc)2" or "THF", or a range of them.
 * @example MOLARMASS("H2O") → 18.015
 * @example MOLARMASS("CuSO4.5H2O") → 249.68
 */
export function MOLARMASS(formula: unknown[][]): Promise<unknown[][]> {
  return answerEach(formula, "formula", () => (text) => molarMass(parseFormula(text)));
}
