export interface AxisOptions {
  /** With its unit. */
  title: string;
  isLogarithmic?: boolean;
  /** Values that the axis must reach, beside those plotted. */
  includes?: number[];
}

interface Axis {
  ticks: { value: number; label: string }[];
  /** From 0 at the first tick to 1 at the last. */
  share(value: number): number;
}

const MOST_INTERVALS = 5;

function tickLabel(value: number): string {
  const tidied = Number(value.toPrecision(10));
  const isExtreme = Math.abs(tidied) >= 1e6 || (tidied !== 0 && Math.abs(tidied) < 1e-3);
  return isExtreme ? tidied.toExponential().replace("+", "") : String(tidied);
}

/** An axis with round ticks that spans the values. A logarithmic one ignores those not above 0. */
export function fitAxis(values: number[], { isLogarithmic, includes = [] }: AxisOptions): Axis {
  const forward = isLogarithmic ? Math.log10 : (value: number) => value;
  const placed = [...values, ...includes].map(forward).filter(Number.isFinite);
  let least = placed.reduce((a, b) => Math.min(a, b), placed[0] ?? 0);
  let most = placed.reduce((a, b) => Math.max(a, b), least);
  if (most - least <= 1e-9 * Math.abs(most))
    [least, most] = [least - Math.abs(least) * 0.1, most + (Math.abs(most) * 0.1 || 1)];

  const rough = (most - least) / MOST_INTERVALS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const round = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const step = isLogarithmic ? Math.ceil(rough) : round;
  const [first, last] = [Math.floor(least / step + 1e-9), Math.ceil(most / step - 1e-9)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => {
      const value = isLogarithmic ? 10 ** ((first + index) * step) : (first + index) * step;
      return { value, label: tickLabel(value) };
    }),
    share: (value) => (forward(value) / step - first) / (last - first),
  };
}
