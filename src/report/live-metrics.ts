import { referenceEquivalents } from "../costing/charge";
import { boughtRows, type RowCost } from "../costing/cost";
import { linearSequences, type GreenMetrics } from "../costing/green-metrics";
import { MATERIAL_CLASSES, productRow, rowClass, type RouteRow } from "../costing/route";
import type { LiveTable } from "./live-table";

/** Fills a column with the yield up to each step, and gives the last step's cell. */
function writeYields(table: LiveTable): string {
  const moles = (row: RouteRow) =>
    `${table.at(row, "Charge")}/${table.product([{ row, field: "MW", power: 1 }])}`;
  const total = (rows: RowCost[]) => rows.map(({ row }) => moles(row)).join("+");
  let cell = "";
  for (const [step, sequence] of linearSequences(table.costs)) {
    const product = productRow(step.step);
    const chains = [...sequence.carried].map(
      ([source, rows]) => `${table.at(productRow(source.step), "Yield")}/(${total(rows)})`,
    );
    const carried =
      chains.length > 0 ? `*MIN(${chains.join(",")})` : `/${table.product(referenceEquivalents(step.step))}`;
    table.put(step, product, "Yield", { formula: moles(product) + carried, value: sequence.yield });
    cell = table.at(product, "Yield");
  }
  return cell;
}

/** Adds the workings for the green metrics, and gives a formula for each that is not a plain count. */
export function metricFormulas(table: LiveTable): Partial<Record<keyof GreenMetrics, string>> {
  for (const step of table.costs.steps) {
    for (const { row } of boughtRows(step)) table.put(step, row, "Counted as", { value: rowClass(row) });
  }
  table.writeDemands("kg without recycling", ({ row, charge }, step) => ({
    formula: `${table.at(row, "Charge")}/${table.at(productRow(step.step), "Charge")}`,
    value: charge / step.productCharge,
  }));
  const ofClass = (kind: string, column = "kg") =>
    `SUMIF(${table.range("Counted as")},"${kind}",${table.range(column)})`;
  const pmi = `SUM(${table.range("kg/kg prod")})`;
  const reagents = ofClass("reagent");
  return {
    PMI: pmi,
    "PMI without recycling": MATERIAL_CLASSES.map((kind) => ofClass(kind, "kg without recycling")).join("+"),
    "PMI reagents": reagents,
    "PMI solvents": ofClass("solvent"),
    "PMI water": ofClass("water"),
    "E-factor": `${pmi}-1`,
    "Simple E-factor": `${reagents}-1`,
    "Reaction mass efficiency %": `IF(${reagents}>0,100/${reagents},"")`,
    "Overall yield %": `100*${writeYields(table)}`,
  };
}
