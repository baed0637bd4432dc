/** An exact integer: a number while that is safe, and a bigint only beyond, so `===` compares two. */
export type Whole = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;

export function toWhole(value: bigint): Whole {
  return value <= SAFE && value >= -SAFE ? Number(value) : value;
}

export function times(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // Adding 0 turns -0 into 0.
    if (Math.abs(product) <= SAFE) return product + 0;
  }
  return toWhole(BigInt(a) * BigInt(b));
}

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= SAFE) return sum;
  }
  return toWhole(BigInt(a) + BigInt(b));
}

/** `b` must divide `a`. */
export function divide(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" ? a / b + 0 : toWhole(BigInt(a) / BigInt(b));
}

/** The greatest common divisor, never negative. */
export function gcd(a: Whole, b: Whole): Whole {
  while (typeof a !== "number" || typeof b !== "number") {
    if (b === 0) return size(a);
    [a, b] = [b, toWhole(BigInt(a) % BigInt(b))];
  }
  while (b !== 0) {
    const rest: number = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

/** The least common multiple of positive numbers. */
export function lcm(a: Whole, b: Whole): Whole {
  return times(divide(a, gcd(a, b)), b);
}

/** The quotient, rounded down. `b` must be positive. */
export function divideDown(a: Whole, b: Whole): Whole {
  const quotient = BigInt(a) / BigInt(b);
  return toWhole(quotient * BigInt(b) > a ? quotient - 1n : quotient);
}

/** About how many bits the number takes. */
export function bitLength(value: Whole): number {
  return 4 * value.toString(16).length;
}

/** The quotient as a double, even of numbers that are themselves too large for one. */
export function ratio(a: Whole, b: Whole): number {
  const [top, bottom] = [Number(a), Number(b)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = BigInt(Math.max(bitLength(a), bitLength(b)) - 1000);
  return Number(BigInt(a) >> shift) / Number(BigInt(b) >> shift);
}

export function size(value: Whole): Whole {
  return value < 0 ? -value : value;
}
