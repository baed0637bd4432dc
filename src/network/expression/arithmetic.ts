import type { Operation } from "./term";

/** An operation on up to three numbers. A test is 1 or 0. Longer sums are added by the caller. */
export function calculate(operation: Operation, a: number, b: number, c: number): number {
  switch (operation) {
    case "times":
      return a * b;
    case "negate":
      return -a;
    case "sum":
      return a + b + c;
    case "over":
      return a / b;
    case "power":
      // JavaScript alone makes 1 to an infinite power NaN.
      return a === 1 ? 1 : a ** b;
    case "exp":
      return Math.exp(a);
    case "log":
      return Math.log(a);
    case "log10":
      return Math.log10(a);
    case "sqrt":
      return Math.sqrt(a);
    case "abs":
      return Math.abs(a);
    case "min":
      return Math.min(a, b);
    case "max":
      return Math.max(a, b);
    case "<":
      return Number(a < b);
    case "<=":
      return Number(a <= b);
    case "==":
      return Number(a === b);
    case "!=":
      return Number(a !== b);
    case "and":
      return Number(a !== 0 && b !== 0);
    case "or":
      return Number(a !== 0 || b !== 0);
    case "if":
      return a !== 0 ? b : c;
    case "total":
      return a;
  }
}
