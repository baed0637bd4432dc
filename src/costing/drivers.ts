import { boughtRows, sum, type Costs } from "./cost";
import type { Material, Step } from "./route";

/** A bought material over the whole route. */
export interface Purchase {
  material: Material;
  kilograms: number;
  /** Absent where it has no density. */
  litres?: number;
  cost: number;
}

/** What to buy for `size` kg of the final product, dearest first. */
export function purchases(costs: Costs, size = 1): Purchase[] {
  const totals = new Map<Material, Purchase>();
  for (const { row, kilograms, price } of costs.steps.flatMap(boughtRows)) {
    const total = totals.get(row.material) ?? { material: row.material, kilograms: 0, cost: 0 };
    totals.set(row.material, total);
    total.kilograms += kilograms * size;
    total.cost += kilograms * size * price;
    const density = row.material.inputs.Density?.value;
    if (density) total.litres = total.kilograms / density;
  }
  return [...totals.values()].sort((a, b) => b.cost - a.cost);
}

/** What each step adds to the cost of a kg of the final product: its bought materials and its OPEX. */
export function stepContributions(costs: Costs): { step: Step; cost: number }[] {
  return costs.steps.map((each) => ({
    step: each.step,
    cost: sum(boughtRows(each), (row) => row.kilograms * row.price) + each.opex * each.demand,
  }));
}
