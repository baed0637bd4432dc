import type { Costs } from "../costing/cost";
import { inputRemarks } from "../costing/remarks";
import type { Look } from "./columns";
import { literal } from "./formula-text";
import type { Grid } from "./grid";
import { unlinkedInputs, type LiveTable } from "./live-table";
import type { Highlight } from "./plan";
import { blend, COLORS, STYLES } from "./styles";

/** Under the title and the marker. */
export const STATUS_ROW = 2;

export function writeHeader(grid: Grid, row: number, columns: [string, Look][]): void {
  columns.forEach(([name, { style }], column) => {
    grid.set(row, column, {
      value: name || null,
      style: blend(STYLES.header, { align: style.align, indent: style.indent }),
    });
  });
}

export function hasUnlinkedInputs({ route }: Costs): boolean {
  return route.steps.some((step) => step.rows.some((row) => unlinkedInputs(route, row).length > 0));
}

export function sheetRemarks(costs: Costs): string[] {
  const unlinked = "Values in yellow italics were read from text or a Formula, and are not linked.";
  return [...inputRemarks(costs), ...(hasUnlinkedInputs(costs) ? [unlinked] : [])];
}

/** The line that says whether the formulas still describe the route. When not, it turns red and the table fades. */
export function writeStatus(table: LiveTable, width: number, again: string): Highlight[] {
  const { grid, guard } = table;
  const current =
    "Up to date. Change prices, amounts and yields on the input sheets, and this sheet follows.";
  const stale = `Out of date: the input has changed in a way that these formulas cannot follow. ${again}`;
  grid.set(STATUS_ROW, 0, {
    formula: guard.protect(literal(current), stale),
    value: current,
    style: { color: COLORS.good },
  });
  const formula = `NOT(${guard.cell})`;
  return [
    { area: grid.area(STATUS_ROW, 0, 1, width), formula, color: COLORS.bad, fill: COLORS.badFill },
    { area: grid.area(table.firstRow, 0, table.rowCount, width), formula, color: COLORS.stale },
  ];
}
