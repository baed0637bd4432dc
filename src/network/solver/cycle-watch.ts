import type { ErrorScale } from "./error-scale";

/** The steps in the first stretch. Each later stretch is as long as all those before it. */
const FIRST_STRETCH = 500;
/** The share by which a density's range may drift in all the steps that are left, and still count as settled. */
const SETTLED_DRIFT = 0.01;
/** A stretch may end part of the way round a cycle, so the pace is trusted only to this factor. */
const PACE_MARGIN = 4;
/** The share by which a density at rest may flicker. */
const ROUNDING = 1e-14;

/** The range of each density over some steps. */
class Stretch {
  steps = 0;
  readonly lowest: Float64Array;
  readonly highest: Float64Array;

  constructor(
    readonly startTime: number,
    densities: Float64Array,
  ) {
    [this.lowest, this.highest] = [densities.slice(), densities.slice()];
  }
}

/**
 * Tells when a run has settled into a cycle that it has too few steps left to follow to its end. A slow pace alone
 * proves nothing: once an oscillation dies away, a few steps cover any time. But the conditions are fixed, so
 * densities that keep to the same ranges keep the same pace.
 */
export class CycleWatch {
  private steps = 0;
  private earlier: Stretch | undefined;
  private current: Stretch | undefined;

  constructor(
    /** The species that any rate of change depends on. The others may pile up without effect. */
    private readonly active: readonly number[],
    private readonly scale: ErrorScale,
    private readonly end: number,
  ) {}

  /** Takes the state after a step whose size the error chose. True if the end is out of reach. */
  isHopeless(time: number, densities: Float64Array, stepsLeft: number): boolean {
    const stretch = (this.current ??= new Stretch(time, densities));
    const { lowest, highest } = stretch;
    for (const species of this.active) {
      lowest[species] = Math.min(lowest[species], densities[species]);
      highest[species] = Math.max(highest[species], densities[species]);
    }
    this.steps++;
    if (++stretch.steps < Math.max(FIRST_STRETCH, this.steps / 2)) return false;
    const { earlier } = this;
    [this.earlier, this.current] = [stretch, undefined];
    const stepsNeeded = (stretch.steps * (this.end - time)) / (time - stretch.startTime);
    if (!earlier || stepsNeeded <= PACE_MARGIN * stepsLeft) return false;
    return this.isAlike(earlier, stretch, SETTLED_DRIFT * Math.min(earlier.steps / stepsLeft, 1));
  }

  private isAlike(earlier: Stretch, later: Stretch, allowed: number): boolean {
    return this.active.every((species) => {
      const floor = this.scale.floor(species);
      const [low, high] = [later.lowest[species], later.highest[species]];
      // A trace that shrinks stays out of the way, but one that grows may come to matter.
      if (high < floor && high <= earlier.highest[species]) return true;
      // Measured against the swing too, since a faint ripple may be dying away.
      const isNear = (now: number, before: number) =>
        Math.abs(now - before) <= allowed * Math.min(Math.max(now, floor), high - low) + ROUNDING * now;
      return isNear(high, earlier.highest[species]) && isNear(low, earlier.lowest[species]);
    });
  }
}
