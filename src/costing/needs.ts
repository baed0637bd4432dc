import type { Problem } from "../problem";
import type { Fault } from "../table/table";
import type { RowAmounts } from "./amounts";
import { subjectOf } from "./bounds";
import type { MaterialField } from "./columns";
import type { MaterialEntry, Materials } from "./materials";

const MISSING = {
  MW: { what: "MW", mend: "Type it in g/mol, or give a Formula." },
  Density: { what: "density, and is charged by Volumes", mend: "Type it in kg/L." },
  "$/kg": { what: "price, and no step makes it", mend: "Type its price per kg, or free." },
};

/** The cells of Materials that the steps' rows need. */
function findNeeds(steps: RowAmounts[][], made: Set<string>): Map<MaterialEntry, Set<MaterialField>> {
  const needs = new Map<MaterialEntry, Set<MaterialField>>();
  for (const rows of steps) {
    rows.forEach(({ entry, name, basis }, index) => {
      if (!entry) return;
      const fields = needs.get(entry) ?? new Set();
      needs.set(entry, fields);
      if (basis === "Equiv" || index === 0 || index === rows.length - 1) fields.add("MW");
      if (basis === "Volumes") fields.add("Density");
      if (!made.has(name)) fields.add("$/kg").add("Assay");
    });
  }
  return needs;
}

function missingValue(materials: Materials, { material }: MaterialEntry, field: keyof typeof MISSING): Fault {
  if (field === "$/kg" && materials.table.isDoubtfulZero(material.row, field)) {
    return {
      cause: `${subjectOf(field, material.name)} is blank or 0, which a function cannot tell apart.`,
      mend: "Type its price, or free for a price of 0.",
    };
  }
  return { cause: `${material.name} has no ${MISSING[field].what}.`, mend: MISSING[field].mend };
}

/**
 * Reports each gap or fault in Materials: an error where the route needs that cell, else a warning.
 * It takes the price and assay off whatever a step makes.
 */
export function checkMaterials(
  materials: Materials,
  steps: RowAmounts[][],
  made: Set<string>,
  needsClasses: boolean,
  problems: Problem[],
): void {
  const { table } = materials;
  const needs = findNeeds(steps, made);
  const missingColumns = new Set<MaterialField>();

  for (const entry of materials.entries) {
    const { material, faults } = entry;
    const fields = needs.get(entry);
    const report = (isNeeded: boolean, field: MaterialField, fault: Fault) =>
      problems.push(table.problem(isNeeded ? "error" : "warning", material.row, field, fault));

    for (const [field, fault] of faults ?? []) {
      const isUsedTwin = field === "Compound" && needs.has(materials.find(material.name) ?? entry);
      const givesMolarMass = field === "Formula" && fields?.has("MW") && table.isBlank(material.row, "MW");
      const givesClass = field === "Class" && needsClasses && fields?.has("$/kg");
      report(Boolean(fields?.has(field) || isUsedTwin || givesMolarMass || givesClass), field, fault);
    }
    if (!fields) continue;

    for (const field of ["MW", "Density", "$/kg"] as const) {
      const isReported = faults?.has(field) || (field === "MW" && faults?.has("Formula"));
      if (!fields.has(field) || material.inputs[field] || isReported || missingColumns.has(field)) continue;
      const fault = missingValue(materials, entry, field);
      if (table.columns.has(field)) report(true, field, fault);
      else if (field === "MW" && table.columns.has("Formula")) report(true, "Formula", fault);
      else {
        missingColumns.add(field);
        const cause = `There is no ${field} column: ${fault.cause}`;
        problems.push(
          table.problem("error", table.headerRow, "Compound", {
            cause,
            mend: `Add a column headed ${field}.`,
          }),
        );
      }
    }
    for (const field of made.has(material.name) ? (["$/kg", "Assay"] as const) : []) {
      if (material.inputs[field] && material.inputs[field].value !== (field === "Assay" ? 1 : 0)) {
        report(false, field, {
          cause: `${subjectOf(field, material.name)} is ignored, since a step makes it.`,
          mend: "Clear it, or remove that step to buy it instead.",
        });
      }
      material.inputs[field] = undefined;
    }
  }
}
