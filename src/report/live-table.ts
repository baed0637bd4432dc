import { chargeFactors, isMaterialField, type Factor } from "../costing/charge";
import { sum, type Costs, type RowCost, type StepCost } from "../costing/cost";
import { productLine, reactantLine, type ResultLine } from "../costing/cost-table";
import { productRow, routeName, type Material, type Route, type RouteRow } from "../costing/route";
import { Refusal } from "../problem";
import { Guard, isOptionalLink, materialCheck, routeChecks } from "./checks";
import { LOOKS, type TableColumn } from "./columns";
import type { Grid } from "./grid";
import { MaterialFinder, TableLinks } from "./links";
import type { CellStyle, PlannedCell } from "./plan";
import { blend, COLORS, STYLES } from "./styles";

const MATERIAL_INPUTS = ["MW", "Density", "$/kg", "Assay"] as const;
const ROW_INPUTS = ["Equiv", "Volumes", "Mass", "kg/kg", "Recycle", "OPEX"] as const;
const TEXTS = [
  "Step",
  "Compound",
  "Cost step",
  "Material Notes",
  "Reaction Notes",
  "Relative",
  "Formula",
  "Class",
] as const;
const PRODUCT_STYLE: CellStyle = { bold: true, lineAbove: COLORS.line };

/** Each row takes some twenty formulas. */
export const MOST_SHEET_ROWS = 100_000;

function checkSize({ route, steps }: Costs): void {
  const rows = sum(steps, ({ step }) => step.rows.length + 1);
  if (rows <= MOST_SHEET_ROWS) return;
  throw new Refusal({
    place: { sheet: routeName(route) },
    cause: `The sheet would have ${rows} rows of formulas, and the most is ${MOST_SHEET_ROWS}.`,
    mend: "Cost an intermediate, or use COSTTABLE for the values.",
  });
}

/** The inputs of a row that had to be interpreted, and so stand on the sheet as plain values. */
export function unlinkedInputs(
  { materialsTable, routeTable }: Route,
  { row, material, inputs }: RouteRow,
): string[] {
  return [
    ...MATERIAL_INPUTS.filter(
      (field) => material.inputs[field] !== undefined && !materialsTable.holdsNumber(material.row, field),
    ),
    ...ROW_INPUTS.filter((field) => inputs[field] !== undefined && !routeTable.holdsNumber(row, field)),
  ];
}

/**
 * The route as formulas over the input sheets, a row for each of its rows and a spare one after each step.
 * It works out masses only. A column that is not shown is added to the hidden workings when first used.
 */
export class LiveTable {
  readonly guard: Guard;
  readonly rowOf = new Map<RouteRow, number>();
  /** Each material's last row as a reactant, where "Running kg" holds its total over the route. */
  readonly lastUse = new Map<Material, RowCost>();
  readonly rowCount: number;
  private readonly columns: Map<string, number>;
  private readonly routeLinks;
  private readonly materialLinks;
  private readonly materialRows = new Map<Material, string>();
  private readonly needed = new Map<Material, Set<string>>();
  private readonly finder: MaterialFinder;

  constructor(
    readonly grid: Grid,
    readonly costs: Costs,
    readonly firstRow: number,
    readonly shown: readonly string[],
  ) {
    checkSize(costs);
    this.guard = new Guard(grid);
    this.columns = new Map(shown.map((name, index) => [name, index]));
    this.routeLinks = new TableLinks(costs.route.routeTable);
    this.materialLinks = new TableLinks(costs.route.materialsTable);
    this.finder = new MaterialFinder(costs.route);
    let next = firstRow;
    for (const { step } of costs.steps) {
      for (const row of step.rows) this.rowOf.set(row, next++);
      next++;
    }
    this.rowCount = next - firstRow;

    for (const step of costs.steps) this.writeStep(step);
    this.writeDemands("kg", (reactant) => ({
      formula: this.at(reactant.row, "kg/kg rxn"),
      value: reactant.kilogramsInStep,
    }));
  }

  /** Read this last: it covers the inputs that the formulas have used so far. */
  get checks(): string[] {
    const materialChecks = [...this.materialRows].map(([material, rowCell]) => {
      const needed = this.needed.get(material) ?? new Set();
      return `${materialCheck(this.materialLinks, material, rowCell, needed)},${this.finder.find(material).isUnique}`;
    });
    return [...routeChecks(this.costs.route), ...materialChecks];
  }

  column(name: string): number {
    let column = this.columns.get(name);
    if (column === undefined) {
      this.columns.set(name, (column = this.grid.addWorking()));
      this.grid.text(this.firstRow - 1, column, name);
    }
    return column;
  }

  row(row: RouteRow): number {
    return this.rowOf.get(row) as number;
  }

  at(row: RouteRow, name: string): string {
    return this.grid.address(this.row(row), this.column(name));
  }

  /** A column over the whole table, or over one step's reactants. */
  range(name: string, step?: StepCost): string {
    if (!step) return this.grid.range(this.firstRow, this.column(name), this.rowCount);
    return this.grid.range(this.row(step.step.rows[0]), this.column(name), step.reactants.length);
  }

  put(step: StepCost, row: RouteRow, name: string, cell: PlannedCell): void {
    const look = blend(
      LOOKS[name as TableColumn]?.style,
      row === productRow(step.step) ? PRODUCT_STYLE : undefined,
    );
    this.grid.set(this.row(row), this.column(name), {
      ...cell,
      style: this.shown.includes(name) ? blend(look, cell.style) : undefined,
    });
  }

  product(factors: Factor[]): string {
    const terms = factors.map(({ row, field, power }) => {
      if (isMaterialField(field))
        this.needed.set(row.material, (this.needed.get(row.material) ?? new Set()).add(field));
      return `${power > 0 ? "*" : "/"}${this.at(row, field)}`;
    });
    return terms.join("").slice(1) || "1";
  }

  /** Whether a row's Recycle or OPEX has a cell to refer to. It may hold "". */
  has(field: "Recycle" | "OPEX"): boolean {
    return this.routeLinks.table.columns.has(field);
  }

  /**
   * Fills the column `name` with kg per kg of final product, from each reactant's kg per kg of its step's product.
   * Running totals keep every formula short, however many steps share an intermediate.
   */
  writeDemands(
    name: string,
    inStep: (reactant: RowCost, step: StepCost) => { formula: string; value: number },
  ): void {
    const totals = new Map<Material, { formula: string; value: number }>();
    for (const step of [...this.costs.steps].reverse()) {
      const product = productRow(step.step);
      const demand = totals.get(product.material) ?? { value: 1 };
      this.put(step, product, name, demand);
      for (const reactant of step.reactants) {
        const { row } = reactant;
        const own = inStep(reactant, step);
        const value = own.value * demand.value;
        this.put(step, row, name, { formula: `${own.formula}*${this.at(product, name)}`, value });
        const before = totals.get(row.material);
        const running = {
          formula: this.at(row, name) + (before ? `+${before.formula}` : ""),
          value: value + (before?.value ?? 0),
        };
        this.put(step, row, `Running ${name}`, running);
        totals.set(row.material, { formula: this.at(row, `Running ${name}`), value: running.value });
        this.lastUse.set(row.material, reactant);
      }
    }
  }

  private writeStep(step: StepCost): void {
    const product = productRow(step.step);
    for (const reactant of step.reactants) {
      const { row } = reactant;
      this.writeRow(step, row, reactantLine(this.costs, step, reactant), reactant.charge);
      const kept = this.has("Recycle") ? `*(1-N(${this.at(row, "Recycle")}))` : "";
      const formula = `${this.at(row, "Charge")}${kept}/${this.at(product, "Charge")}`;
      this.put(step, row, "kg/kg rxn", { formula, value: reactant.kilogramsInStep });
    }
    this.writeRow(step, product, productLine(this.costs, step), step.productCharge);
  }

  private writeRow(step: StepCost, row: RouteRow, line: ResultLine, charge: number): void {
    for (const name of this.shown) this.put(step, row, name, { value: null });
    for (const name of TEXTS) {
      if (this.shown.includes(name)) this.put(step, row, name, { value: line[name] ?? null });
    }
    const unlinked = unlinkedInputs(this.costs.route, row);
    if (unlinked.length > 0)
      this.put(step, row, "Not linked", { value: unlinked.join(", "), style: STYLES.notLinked });
    this.writeMaterialInputs(step, row);
    this.writeRowInputs(step, row);
    this.put(step, row, "Charge", { formula: this.product(chargeFactors(step.step, row)), value: charge });
  }

  private writeMaterialInputs(step: StepCost, row: RouteRow): void {
    const { material } = row;
    if (!this.materialRows.has(material)) {
      this.put(step, row, "Materials row", {
        formula: this.finder.find(material).row,
        value: material.row + 1,
      });
      this.materialRows.set(material, this.at(row, "Materials row"));
    }
    for (const field of MATERIAL_INPUTS) {
      const value = material.inputs[field];
      if (value === undefined) continue;
      const formula = this.materialLinks.scaled(
        `INDEX(${this.materialLinks.column(field)},${this.materialRows.get(material)})`,
        field,
      );
      this.put(
        step,
        row,
        field,
        this.materialLinks.table.holdsNumber(material.row, field)
          ? { formula, value }
          : { value, style: STYLES.notLinked },
      );
    }
  }

  private writeRowInputs(step: StepCost, row: RouteRow): void {
    const optional = row === productRow(step.step) ? "OPEX" : "Recycle";
    for (const field of ROW_INPUTS) {
      const value = row.inputs[field];
      const reference = this.routeLinks.cell(row.row, field);
      const formula = this.routeLinks.scaled(reference, field);
      if (field === optional && isOptionalLink(this.routeLinks, row, field)) {
        this.put(step, row, field, {
          formula: `IF(ISNUMBER(${reference}),${formula},"")`,
          value: value ?? "",
        });
      } else if (value !== undefined) {
        this.put(
          step,
          row,
          field,
          this.routeLinks.table.holdsNumber(row.row, field)
            ? { formula, value }
            : { value, style: STYLES.notLinked },
        );
      }
    }
  }
}
