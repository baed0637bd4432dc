import type { Costs } from "../costing/cost";
import { finalProduct, priceHeader } from "../costing/route";
import { describeProblem, isError } from "../problem";
import { cellAddress, sheetPrefix } from "../table/address";
import { fittedWidth, LOOKS, numberLook, type Look } from "./columns";
import { unchanged } from "./formula-text";
import { Grid } from "./grid";
import { STATUS_ROW, writeHeader } from "./heading";
import type { Draft, Placement } from "./placement";
import type { SheetPlan } from "./plan";
import { resultsDraft, resultsTitle, STALE, SUMMARY, summaryFigures, type Figure } from "./results-sheet";
import { blend, COLORS, STYLES } from "./styles";
import type { RouteEvaluation } from "./workbook";

/** A costed route with the place of its results, or the reason why it has none. */
type ComparedRoute = { name: string } & ({ costs: Costs; sheet: string; top: number } | { errors: string });

const HEADER_ROW = 4;
const FIGURES: Figure[] = ["rmc", "cost", "pmi", "steps", "sequence", "yield"];
const LINE = { lineAbove: COLORS.line };

function writeFigures(
  grid: Grid,
  row: number,
  { costs, sheet, top }: Extract<ComparedRoute, { costs: Costs }>,
): void {
  const link = (at: number, column: number) => sheetPrefix(sheet) + cellAddress({ row: top + at, column });
  const figures = summaryFigures(costs);
  grid.text(row, 1, finalProduct(costs.route).name, LINE);
  FIGURES.forEach((figure, index) => {
    const { label, value } = figures[figure];
    const place = SUMMARY[figure];
    const cell = link(place.row, place.column);
    // The results sheet may since have been written for another product, or in another currency.
    const isSame = [
      unchanged(link(0, 0), resultsTitle(costs)),
      unchanged(link(place.row, place.labelColumn), label),
    ];
    const formula = `IFERROR(IF(AND(${isSame.join(",")},ISNUMBER(${cell})),${cell},"${STALE}"),"${STALE}")`;
    grid.set(row, 2 + index, { formula, value, style: blend(numberLook(0, place.format).style, LINE) });
  });
}

function layOut(routes: ComparedRoute[], top: number): Omit<SheetPlan, "name"> {
  const grid = new Grid(top);
  const costed = routes.flatMap((route) => ("costs" in route ? route.costs.route : []));
  const unit = costed.length > 0 ? ` (${priceHeader(costed[0])})` : "";
  const headers = [
    `RMC${unit}`,
    `Cost with OPEX${unit}`,
    "PMI (kg/kg)",
    "Steps",
    "Longest linear sequence",
    "Overall yield %",
  ];
  const columns: [string, Look][] = [
    [
      "Route",
      {
        ...LOOKS.Compound,
        width: fittedWidth(
          16,
          routes.map(({ name }) => name),
        ),
      },
    ],
    [
      "Product",
      {
        ...LOOKS.Compound,
        width: fittedWidth(
          16,
          costed.map((route) => finalProduct(route).name),
        ),
      },
    ],
    ...headers.map((header): [string, Look] => [header, numberLook(15, "General")]),
  ];
  grid.text(0, 0, "Routes compared, per kg of product", STYLES.title);
  grid.text(
    STATUS_ROW,
    0,
    "Each figure follows that route's results sheet. The lowest RMC, cost and PMI are green.",
    STYLES.remark,
  );
  writeHeader(grid, HEADER_ROW, columns);
  routes.forEach((route, index) => {
    const row = HEADER_ROW + 1 + index;
    grid.text(row, 0, route.name, { ...LINE, bold: true });
    if ("costs" in route) writeFigures(grid, row, route);
    else grid.text(row, 1, `Not costed. ${route.errors}`, { ...LINE, color: COLORS.bad });
    grid.shade(row, columns.length, LINE);
  });
  const highlights = [2, 3, 4].map((column) => {
    const [first, all] = [
      grid.address(HEADER_ROW + 1, column),
      grid.range(HEADER_ROW + 1, column, routes.length),
    ];
    const formula = `AND(ISNUMBER(${first}),${first}=MIN(${all.replace(/\d+/g, "$$$&")}))`;
    return {
      area: grid.area(HEADER_ROW + 1, column, routes.length),
      formula,
      color: COLORS.good,
      fill: "#DFF6DD",
    };
  });
  return {
    rows: grid.rows,
    columnWidths: grid.columnWidths(columns.map(([, { width }]) => width)),
    rowHeights: { [top]: 24, [top + HEADER_ROW]: 32 },
    frozen: { rows: top + HEADER_ROW + 1, columns: 0 },
    hideGridlines: true,
    printArea: grid.area(0, 0, grid.height, columns.length),
    highlights,
  };
}

function comparisonDraft(routes: ComparedRoute[]): Draft {
  return { kind: "comparison", source: "all routes", layOut: (top) => layOut(routes, top) };
}

/** Places the results sheet of every route that has no errors, and the sheet that compares them all. */
export function placeComparison(placement: Placement, evaluations: RouteEvaluation[]): void {
  const routes = evaluations.map(({ name, costs, problems }): ComparedRoute => {
    if (costs) {
      const { plan, top } = placement.add(resultsDraft(costs));
      return { name, costs, sheet: plan.name, top };
    }
    const [first, ...others] = problems.filter(isError);
    return { name, errors: describeProblem(first) + (others.length > 0 ? ` (${others.length} more.)` : "") };
  });
  placement.add(comparisonDraft(routes));
}
