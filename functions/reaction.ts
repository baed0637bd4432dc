import { balance, writeEquation } from "../src/reaction/balance";
import { parseEquation } from "../src/reaction/parse";
import { optionArgument } from "./arguments";
import { answerEach } from "./boundary";

/**
 * Balances an equation exactly, with the smallest whole coefficients.
 * @customfunction
 * @param equation An equation such as "Fe + O2 -> Fe2O3", or a range of them.
 * @param [method] How to balance: "auto", the default.
 * @example BALANCE("Fe + O2 -> Fe2O3") → "4 Fe + 3 O2 → 2 Fe2O3"
 * @example BALANCE("Cu + Ag+ = Cu2+ + Ag") → "Cu + 2 Ag+ → Cu2+ + 2 Ag"
 */
export function BALANCE(equation: unknown[][], method?: unknown[][]): Promise<unknown[][]> {
  return answerEach(equation, "equation", () => {
    optionArgument(method, "method", ["auto"]);
    return (text) => {
      const parsed = parseEquation(text);
      return writeEquation(parsed, balance(parsed));
    };
  });
}
