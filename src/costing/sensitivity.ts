import { chargeFactors } from "./charge";
import { AMOUNT_FIELDS } from "./columns";
import type { Costs, StepCost } from "./cost";
import { purchases } from "./drivers";
import { largestFirst } from "./ranking";
import { productRow, type Material, type RouteRow, type RowNumber, type Step } from "./route";

/** The route's cost with one input moved down and up. */
export interface Swing {
  /** Absent for a price, which holds in every step. */
  step?: Step;
  material: Material;
  field: RowNumber | "$/kg";
  value: number;
  low: number;
  high: number;
}

/** How one amount enters its step: the costs that rise and fall with it, and its power in the product's mass. */
interface Reach {
  rising: number;
  falling: number;
  productPower: number;
}

function findReaches({ step, reactants }: StepCost): Map<RouteRow, Partial<Record<string, Reach>>> {
  const reaches = new Map<RouteRow, Partial<Record<string, Reach>>>(step.rows.map((row) => [row, {}]));
  const reach = (row: RouteRow, field: string) =>
    ((reaches.get(row) ?? {})[field] ??= { rising: 0, falling: 0, productPower: 0 });
  for (const { row, kilogramsInStep, price } of reactants) {
    for (const factor of chargeFactors(step, row)) {
      reach(factor.row, factor.field)[factor.power > 0 ? "rising" : "falling"] += kilogramsInStep * price;
    }
  }
  for (const factor of chargeFactors(step, productRow(step)))
    reach(factor.row, factor.field).productPower += factor.power;
  return reaches;
}

/** Records an input, given the change in the route's cost when the input is multiplied by `scale`. */
type AddSwing = (
  step: Step | undefined,
  material: Material,
  field: Swing["field"],
  value: number,
  change: (scale: number) => number,
) => void;

function addAmounts(stepCost: StepCost, add: AddSwing): void {
  const { step, demand, materialCost } = stepCost;
  findReaches(stepCost).forEach((reaches, { material, inputs }) => {
    for (const field of AMOUNT_FIELDS) {
      const [reach, value] = [reaches[field], inputs[field]?.value];
      if (!reach || value === undefined) continue;
      add(step, material, field, value, (scale) => {
        const moved = reach.rising * (scale - 1) + reach.falling * (1 / scale - 1);
        const dilution = scale ** -reach.productPower;
        return demand * (moved * dilution + materialCost * (dilution - 1));
      });
    }
  });
}

function addRecycleAndOpex({ step, reactants, demand, productCharge, opex }: StepCost, add: AddSwing): void {
  for (const { row, charge, price } of reactants) {
    const value = row.inputs.Recycle?.value;
    const unrecycled = (demand * charge * price) / productCharge;
    if (value)
      add(step, row.material, "Recycle", value, (scale) => unrecycled * (value - Math.min(1, value * scale)));
  }
  if (opex > 0) add(step, productRow(step).material, "OPEX", opex, (scale) => demand * opex * (scale - 1));
}

/**
 * Exact, in linear time. An input of a step changes only that step's cost per kg, and the route's
 * cost moves by that change times the step's demand, which the step's own inputs do not touch.
 */
export function sensitivity(costs: Costs, fraction: number): Swing[] {
  const swings: Swing[] = [];
  const add: AddSwing = (step, material, field, value, change) => {
    swings.push({
      step,
      material,
      field,
      value,
      low: costs.cost + change(1 - fraction),
      high: costs.cost + change(1 + fraction),
    });
  };
  for (const step of costs.steps) {
    addAmounts(step, add);
    addRecycleAndOpex(step, add);
  }
  for (const { material, cost } of purchases(costs)) {
    add(undefined, material, "$/kg", material.inputs["$/kg"]?.value ?? 0, (scale) => cost * (scale - 1));
  }
  return largestFirst(swings, ({ low, high }) => Math.abs(high - low));
}
