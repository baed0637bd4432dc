const formats = new Map<number, Intl.NumberFormat>();

/** A number for reading, with `decimals` places, or with more where that would leave fewer than 3 figures. */
export function figure(value: number, decimals = 2): string {
  if (Math.abs(value) >= 1e12 || (value !== 0 && Math.abs(value) < 1e-5)) return value.toExponential(2);
  const places =
    value === 0 || decimals < 2 ? decimals : Math.max(decimals, 2 - Math.floor(Math.log10(Math.abs(value))));
  const format =
    formats.get(places) ??
    new Intl.NumberFormat("en-US", { minimumFractionDigits: places, maximumFractionDigits: places });
  formats.set(places, format);
  return format.format(value);
}
