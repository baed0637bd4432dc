import type { Whole } from "../formula/whole";
import { Refusal } from "../problem";
import type { Conservation } from "./conservation";
import { hasPositiveSolution, reduce, type Reduced } from "./elimination";
import type { Participant } from "./equation";

const MOST_NAMED = 6;

function listed(names: string[]): string {
  const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), "others"] : names;
  return shown.length === 1 ? shown[0] : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

function blame(text: string, { start, typed }: Participant, cause: string, mend: string): Refusal {
  return new Refusal({ place: { text, start, end: start + typed.length }, cause, mend });
}

function oneSided(text: string, { participants, atoms, rows }: Conservation): Refusal | undefined {
  for (const [index, row] of rows.entries()) {
    const holders = participants.filter((_, column) => row[column] !== 0);
    const { side } = holders[0];
    // Opposite charges on one side can cancel.
    if (holders.some((holder) => holder.side !== side) || (row.some((n) => n > 0) && row.some((n) => n < 0)))
      continue;
    const [name, mend] = atoms[index]
      ? [atoms[index].label, "Add the species that is missing."]
      : ["The charge", "Add electrons (e-) or the ion that is missing."];
    return blame(text, holders[0], `${name} is only on the ${side} side.`, mend);
  }
  return undefined;
}

/** Columns that are 0 in every solution, or else in every solution that has no negative entry. */
function needingZero(reduced: Reduced, basis: Whole[][]): number[] {
  const columns = basis[0].map((_, column) => column);
  const always = columns.filter((column) => basis.every((vector) => vector[column] === 0));
  if (always.length > 0) return always;
  const unusable = columns.filter((column) => !hasPositiveSolution(reduced, (each) => each === column));
  return unusable.length < columns.length ? unusable : [];
}

/** One column whose move would do, or else the fewer side of a solution with mixed signs. */
function misplaced({ rows }: Conservation, basis: Whole[][]): number[] {
  const columns = basis[0].map((_, column) => column);
  const moved = (column: number) =>
    rows.map((row) => row.map((n, each) => (each === column && n !== 0 ? -n : n)));
  const lone = [...columns]
    .reverse()
    .find((column) => hasPositiveSolution(reduce(moved(column), columns.length), () => true));
  if (lone !== undefined) return [lone];
  // Adding ever smaller shares of each basis vector leaves each column the sign of its first entry.
  const isNegative = (column: number) => (basis.find((vector) => vector[column] !== 0)?.[column] ?? 0) < 0;
  const negative = columns.filter(isNegative);
  return negative.length * 2 <= columns.length ? negative : columns.filter((column) => !isNegative(column));
}

/** Why no positive coefficients balance the equation: the first cause that holds. */
export function whyImpossible(
  text: string,
  system: Conservation,
  reduced: Reduced,
  basis: Whole[][],
): Refusal {
  const { participants, atoms } = system;
  const lonely = oneSided(text, system);
  if (lonely) return lonely;
  if (basis.length === 0) {
    const names = reduced.pivots.flatMap((column, row) =>
      column < 0 ? [] : [atoms[row]?.label ?? "the charge"],
    );
    const cause = `There are no coefficients that conserve ${listed(names)} together.`;
    return blame(text, participants[0], cause, "Check the formulas, or add the species that is missing.");
  }
  const zeros = needingZero(reduced, basis);
  const culprits = (zeros.length > 0 ? zeros : misplaced(system, basis)).map(
    (column) => participants[column],
  );
  const names = listed(culprits.map(({ typed }) => typed));
  const [ending, pronoun] = culprits.length === 1 ? ["s", "it"] : ["", "them"];
  return zeros.length > 0
    ? blame(text, culprits[0], `${names} need${ending} coefficient 0.`, `Remove ${pronoun}.`)
    : blame(
        text,
        culprits[0],
        `${names} belong${ending} on the other side.`,
        `Move ${pronoun} across the arrow.`,
      );
}
