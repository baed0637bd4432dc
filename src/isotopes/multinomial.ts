/** The ways to share an element's atoms among its isotopes. */

/** Ways tried for one table. */
export const MOST_SHARING_STEPS = 1e6;

export interface Sharing {
  /** Atoms of each isotope. */
  counts: number[];
  /** ln(the top probability / this one's). */
  loss: number;
}

function logFactorial(n: number): number {
  if (n < 30) return n < 2 ? 0 : Math.log(n) + logFactorial(n - 1);
  // Stirling's series, right to 1e-13 from here on.
  const correction = 1 / (12 * n) - 1 / (360 * n ** 3) + 1 / (1260 * n ** 5);
  return n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + correction;
}

export function logProbability(counts: number[], abundances: number[]): number {
  const total = counts.reduce((sum, count) => sum + count);
  return counts.reduce(
    (sum, count, i) => (count ? sum - logFactorial(count) + count * Math.log(abundances[i]) : sum),
    logFactorial(total),
  );
}

/** Each isotope takes its whole share, and the atoms left go one by one where they gain most. */
export function likeliest(total: number, abundances: number[]): number[] {
  const counts = abundances.map((abundance) => Math.floor(total * abundance));
  for (let left = total - counts.reduce((sum, count) => sum + count); left > 0; left--) {
    const gains = abundances.map((abundance, i) => abundance / (counts[i] + 1));
    counts[gains.indexOf(Math.max(...gains))]++;
  }
  return counts;
}

/** The Poisson loss of each count near `peak`, for as far as it stays within `budget`, least first. */
function lossesNear(peak: number, mean: number, total: number, budget: number): Map<number, number> {
  const losses: [count: number, loss: number][] = [[peak, 0]];
  for (let count = peak + 1, loss = 0; count <= total; count++) {
    if ((loss += Math.log(count / mean)) > budget) break;
    losses.push([count, loss]);
  }
  for (let count = peak, loss = 0; count > 0; count--) {
    if ((loss += Math.log(mean / count)) > budget) break;
    losses.push([count - 1, loss]);
  }
  return new Map(losses.sort((a, b) => a[1] - b[1]));
}

/**
 * Every sharing whose loss is within `budget`, least first, or undefined when `work` runs out. A multinomial
 * is a product of Poisson terms, which can be scaled so that each peaks at the likeliest sharing. No isotope's
 * loss is then negative, so a branch ends as soon as it is over budget.
 */
export function sharings(
  total: number,
  abundances: number[],
  budget: number,
  work: { steps: number; ways: number },
) {
  const peak = likeliest(total, abundances);
  const scale = Math.max(...peak.map((count, i) => count / abundances[i]));
  const losses = peak.map((count, i) => lossesNear(count, scale * abundances[i], total, budget));
  const main = abundances.indexOf(Math.max(...abundances));
  const counts = [...peak];
  const found: Sharing[] = [];
  const visit = (isotope: number, left: number, loss: number): boolean => {
    if (isotope === main) return visit(isotope + 1, left, loss);
    if (--work.steps < 0) return false;
    if (isotope === counts.length) {
      counts[main] = left;
      const whole = loss + (losses[main].get(left) ?? Infinity);
      return whole > budget || (found.push({ counts: [...counts], loss: whole }) > 0 && --work.ways >= 0);
    }
    for (const [count, own] of losses[isotope]) {
      if (loss + own > budget) break;
      counts[isotope] = count;
      if (count <= left && !visit(isotope + 1, left - count, loss + own)) return false;
    }
    return true;
  };
  return visit(0, total, 0) ? found.sort((a, b) => a.loss - b.loss) : undefined;
}
