import { AMOUNT_FIELDS, type MaterialField, type RouteField } from "../../costing/columns";
import {
  isBought,
  productRow,
  type Material,
  type Route,
  type RouteRow,
  type Step,
} from "../../costing/route";
import { isEmpty } from "../../table/cell";
import { plainValue, unchanged } from "../formula-text";
import { TableLinks } from "./links";

/** How the header of a column that would change the numbers starts, should someone add it. */
const ROUTE_HEADERS = {
  Mass: "mass",
  Volumes: "vol",
  "kg/kg": "kg/kg",
  Recycle: "*recyc",
  OPEX: "opex",
  Relative: "relative",
};
const MATERIAL_HEADERS = { MW: "mw", Assay: "*assay", Class: "class" };

function headerChecks<Field extends string>(
  links: TableLinks<Field>,
  absent: Partial<Record<Field, string>>,
): string {
  const { columns, headerRow, sheet } = links.table;
  const read = [...columns.keys()].filter((field) => field !== "Notes");
  const tests = read.map((field) =>
    unchanged(links.cell(headerRow, field), links.table.raw(headerRow, field)),
  );
  for (const [field, start] of Object.entries(absent) as [Field, string][]) {
    if (columns.has(field)) continue;
    const pattern = new RegExp(`^${start.replace("*", ".*")}`, "is");
    const count = sheet.rows[headerRow]?.filter(
      (cell) => typeof cell === "string" && pattern.test(cell),
    ).length;
    tests.push(`COUNTIF(${links.prefix}$${headerRow + 1}:$${headerRow + 1},"${start}*")<=${count}`);
  }
  return tests.join(",");
}

/** No label or compound has been added below the header. What stands above it does not count. */
function countCheck(links: TableLinks<RouteField>, field: RouteField): string {
  const { table } = links;
  const numberRows: number[] = [];
  let texts = 0;
  for (let row = table.headerRow + 1; row < table.sheet.rows.length; row++) {
    const value = plainValue(table.raw(row, field));
    if (typeof value === "number") numberRows.push(row);
    else if (typeof value === "string" && value !== "") texts++;
  }
  const column = links.column(field);
  // A reference to row 1 would move down with a title that is inserted above it.
  const above = `INDEX(${column},1):${links.cell(table.headerRow, field)}`;
  const countText = (range: string) => `COUNTIF(${range},"?*")`;
  // The pattern matches numbers in LibreOffice but not in Excel, so one of them is asked.
  const numbersAsText =
    numberRows.length > 0 ? `+${numberRows.length}*${countText(links.cell(numberRows[0], field))}` : "";
  return `COUNT(${column})-COUNT(${above})=${numberRows.length},${countText(column)}-${countText(above)}=${texts}${numbersAsText}`;
}

/** Whether a formula may take this cell as it comes, blank or number. */
export function isOptionalLink(
  links: TableLinks<RouteField>,
  row: RouteRow,
  field: "Recycle" | "OPEX",
): boolean {
  const { table } = links;
  return table.columns.has(field) && (row.inputs[field] === undefined || table.holdsNumber(row.row, field));
}

function amountChecks(links: TableLinks<RouteField>, step: Step, row: RouteRow): string[] {
  const { table } = links;
  const isProduct = row === productRow(step);
  const optional = isProduct ? "OPEX" : "Recycle";
  const fields = ([...AMOUNT_FIELDS, optional, "Relative"] as const).filter((field) =>
    table.columns.has(field),
  );
  return fields.map((field) => {
    const [reference, cell] = [links.cell(row.row, field), table.raw(row.row, field)];
    if (field === "Relative") return unchanged(reference, cell);
    if (field === optional && isOptionalLink(links, row, field)) {
      const blank = unchanged(reference, row.inputs[field] === undefined ? cell : null);
      return `IF(ISNUMBER(${reference}),AND(${links.inBounds(reference, field)}),${blank})`;
    }
    if (!table.holdsNumber(row.row, field)) return unchanged(reference, cell);
    const mayBeZero = row.inputs[field] === 0 || !(isProduct || row === step.rows[0]);
    return `ISNUMBER(${reference}),${links.inBounds(reference, field, mayBeZero)}`;
  });
}

/** Tests that the route sheet still has the rows, the order and the kinds of amount that the formulas assume. */
export function routeChecks(route: Route): string[] {
  const links = new TableLinks(route.routeTable);
  const { table } = links;
  const costed = new Map(
    route.steps.flatMap((step) => step.rows.map((row) => [row.row, { step, row }] as const)),
  );
  const checks = [
    headerChecks(links, ROUTE_HEADERS),
    headerChecks(new TableLinks(route.materialsTable), MATERIAL_HEADERS),
    countCheck(links, "Step"),
    countCheck(links, "Compound"),
  ];
  const keys = ["Step", "Compound"] as const;
  for (let row = table.headerRow + 1, previous = table.headerRow; row < table.sheet.rows.length; row++) {
    if (keys.every((field) => isEmpty(table.raw(row, field)) || table.raw(row, field) === "")) continue;
    const tests = keys.map((field) => unchanged(links.cell(row, field), table.raw(row, field)));
    tests.push(`ROW(${links.cell(row, "Compound")})>ROW(${links.cell(previous, "Compound")})`);
    const found = costed.get(row);
    checks.push([...tests, ...(found ? amountChecks(links, found.step, found.row) : [])].join(","));
    previous = row;
  }
  return checks;
}

/** Tests that a material, found at `rowCell`, still has valid numbers where they are linked and the same cells elsewhere. */
export function materialCheck(
  links: TableLinks<MaterialField>,
  material: Material,
  rowCell: string,
  needed: Set<string>,
): string {
  const { table } = links;
  const cell = (field: MaterialField) => `INDEX(${links.column(field)},${rowCell})`;
  const same = (field: MaterialField) =>
    table.columns.has(field) ? [unchanged(cell(field), table.raw(material.row, field))] : [];
  const tests = [...same("Compound"), ...(isBought(material) ? same("Class") : [])];
  for (const field of ["MW", "Density", "$/kg", "Assay"] as const) {
    if (field === "$/kg" || field === "Assay" ? !isBought(material) : !needed.has(field)) continue;
    if (material.inputs[field] !== undefined && table.holdsNumber(material.row, field))
      tests.push(`ISNUMBER(${cell(field)})`, links.inBounds(cell(field), field));
    else tests.push(...same(field), ...(field === "MW" ? same("Formula") : []));
  }
  return tests.join(",");
}
