import { quote, type Problem } from "../problem";
import type { Fault, Table } from "../table/table";
import { listed, nearest, tidy } from "../table/text";
import type { RouteField } from "./columns";
import { feeding, synthesisOrder } from "./graph";
import { stepName } from "./route";
import type { ListedRow, ListedStep } from "./steps";

export interface Structure {
  /** In synthesis order: those that feed the product, or all where it is not settled. */
  steps: ListedStep[];
  /** Every compound that a step makes. */
  made: Set<string>;
  /** Those that no step uses. */
  finalProducts: string[];
}

const productOf = (step: ListedStep): ListedRow => step.rows[step.rows.length - 1];

/** Of `names`, the exact one, or the only one in another case. */
export function matchName(typed: string, names: string[]): string | undefined {
  const name = tidy(typed);
  const alike = names.filter((each) => each.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : alike.find((each) => each === name);
}

function chooseProduct(wanted: string | undefined, made: string[], finalProducts: string[]): string | Fault {
  if (wanted === undefined) {
    if (finalProducts.length === 1) return finalProducts[0];
    return {
      cause: `The route has several final products: ${listed(finalProducts, 4)}.`,
      mend: "Choose one as the product, or use the others in a later step.",
    };
  }
  return (
    matchName(wanted, made) ?? {
      cause: `No step makes ${quote(wanted)}.`,
      mend: `Choose the last compound of a step as the product, such as ${quote(nearest(wanted, made) ?? made[made.length - 1])}.`,
    }
  );
}

/** Works out which step feeds which, and reports what keeps the steps from being a route to one product. */
export function readStructure(
  table: Table<RouteField>,
  listedSteps: ListedStep[],
  wantedProduct: string | undefined,
  problems: Problem[],
): Structure {
  const report = (severity: Problem["severity"], { row }: ListedRow, field: RouteField, fault: Fault) =>
    problems.push(table.problem(severity, row, field, fault));

  const makers = new Map<string, ListedStep>();
  const steps = listedSteps.filter((step) => step.rows.length > 1);
  for (const step of listedSteps) {
    const product = productOf(step);
    const earlier = makers.get(product.name);
    if (step.rows.length === 1) {
      report("error", product, "Step", {
        cause: `${stepName(step)} has only one row (${product.name}).`,
        mend: "Give it a starting material first and a product last, or correct its label.",
      });
    } else if (earlier) {
      report("error", product, "Compound", {
        cause: `${product.name} is made by both ${stepName(earlier)} and ${stepName(step)}.`,
        mend: "A step's last row is its product: rename one of them, or reorder the rows.",
      });
    } else {
      makers.set(product.name, step);
    }
  }

  const feeders = (step: ListedStep) => step.rows.slice(0, -1).flatMap(({ name }) => makers.get(name) ?? []);
  const ordered = synthesisOrder(steps, feeders, (loop) => {
    const last = loop[loop.length - 1];
    const closing = last.rows.find(({ name }) => makers.get(name) === loop[0]) ?? last.rows[0];
    report("error", closing, "Compound", {
      cause: `There is a loop through ${listed(loop.map(stepName))}: ${closing.name} is needed to make itself.`,
      mend: "Correct the compound, or list the recovered or seed material under a name of its own.",
    });
  });

  const used = new Set(steps.flatMap((step) => step.rows.slice(0, -1).map(({ name }) => name)));
  const made = [...makers.keys()];
  const structure = {
    steps: ordered,
    made: new Set(made),
    finalProducts: made.filter((name) => !used.has(name)),
  };
  if (structure.finalProducts.length === 0) return structure;

  const product = chooseProduct(wantedProduct, made, structure.finalProducts);
  if (typeof product !== "string") {
    const loose = makers.get(structure.finalProducts[0]) as ListedStep;
    report("error", productOf(loose), "Compound", product);
    return structure;
  }
  const kept = new Set(feeding(ordered, makers.get(product) as ListedStep, feeders));
  // A second step that makes a compound has its error already.
  const leftOut = ordered.filter((step) => !kept.has(step) && makers.get(productOf(step).name) === step);
  if (leftOut.length > 0) {
    report("warning", leftOut[0].rows[0], "Step", {
      cause: `Left out, as not feeding ${product}: ${listed(leftOut.map(stepName))}.`,
      mend: "If that is not meant, check the compound names, or choose another product.",
    });
  }
  return { ...structure, steps: [...kept] };
}
