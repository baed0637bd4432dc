// Plain loops: the methods of typed arrays are not inlined, and would take most of a small network's step.

export function copy(target: Float64Array, source: Float64Array, offset = 0): void {
  for (let i = 0; i < source.length; i++) target[offset + i] = source[i];
}

export function copyNotNegative(target: Float64Array, source: Float64Array): Float64Array {
  for (let i = 0; i < source.length; i++) target[i] = Math.max(source[i], 0);
  return target;
}

export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** Adds each source times its weight over `divisor`. */
export function addWeighted(
  target: Float64Array,
  weights: number[],
  sources: Float64Array[],
  divisor = 1,
): void {
  for (let i = 0; i < weights.length; i++) addMultiple(target, weights[i] / divisor, sources[i]);
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export function totalOf(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.abs(values[i]);
  return total;
}

export function hasNaN(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return true;
  return false;
}
