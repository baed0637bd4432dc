import { evaluateRoute, type Evaluation } from "../costing/evaluate";
import { findRouteHeader, isWholeRouteHeader } from "../costing/tables";
import { describeProblem, isError, type Problem } from "../problem";
import type { Sheet } from "../table/cell";
import { tidy } from "../table/text";
import { comparisonDraft, type ComparedRoute } from "./comparison-sheet";
import { findMarker } from "./marker";
import type { Placement } from "./placement";
import { resultsDraft } from "./results-sheet";

export interface InputSheets {
  materials?: Sheet;
  routes: Sheet[];
}

export interface RouteEvaluation extends Evaluation {
  name: string;
}

export const NO_ROUTE: Problem = {
  severity: "error",
  cause: "The workbook has no route sheet.",
  mend: "Add a sheet with the columns Step, Compound and Equiv, and a row for each compound of each step.",
};

export function isMaterialsSheet({ name }: Sheet): boolean {
  return tidy(name).toLowerCase() === "materials";
}

/** A sheet that lacks one header, yet has the others or is named as a route, counts so that its fault is reported. */
export function isRouteSheet(sheet: Sheet): boolean {
  if (isMaterialsSheet(sheet) || findMarker(sheet)) return false;
  const { candidates, unknown } = findRouteHeader(sheet);
  const isResults = unknown.some(({ name }) => name === "kg/kgrxn");
  const isNearly =
    candidates.size >= 2 &&
    /route/i.test(sheet.name) &&
    (candidates.has("Step") || candidates.has("Compound"));
  const hasAmounts = candidates.has("Equiv") || candidates.has("Volumes");
  return (
    !isResults &&
    (isWholeRouteHeader(candidates) || (isNearly && (hasAmounts || /^route ?\d*$/i.test(sheet.name))))
  );
}

export function findInputSheets(sheets: Sheet[]): InputSheets {
  return { materials: sheets.find(isMaterialsSheet), routes: sheets.filter(isRouteSheet) };
}

export function evaluateSheet({ materials }: InputSheets, route: Sheet, product?: string): RouteEvaluation {
  return { name: route.name, ...evaluateRoute(materials, route, { product }) };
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
