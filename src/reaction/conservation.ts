import type { Atom } from "../elements/atoms";
import { divide, lcm, plus, times, type Whole } from "../formula/whole";
import { hasPositiveSolution, lowestTerms, reduce } from "./elimination";
import { takesPart, type Equation, type Participant } from "./equation";

/** What must be conserved, as whole numbers: coefficients `x` balance when `rows · x = 0`. */
export interface Conservation {
  /** A column for each: the equation's species, without photons and third bodies. */
  participants: Participant[];
  /** A row for each, in order of first appearance. One more row holds the charge, if there are ions. */
  atoms: Atom[];
  /** Positive for a reactant's atoms, and negative for a product's. All are scaled by one factor. */
  rows: Whole[][];
}

export function conservation(equation: Equation): Conservation {
  const participants = equation.participants.filter(takesPart);
  const scale = participants.reduce<Whole>((all, { species }) => lcm(all, species.denominator), 1);
  const atoms: Atom[] = [];
  const rows: Whole[][] = [];
  participants.forEach(({ side, species }, column) => {
    const factor = times(divide(scale, species.denominator), side === "reactant" ? 1 : -1);
    for (let i = 0; i < species.atoms.length; i++) {
      let row = atoms.indexOf(species.atoms[i]);
      if (row < 0) {
        row = atoms.push(species.atoms[i]) - 1;
        rows.push(new Array<Whole>(participants.length).fill(0));
      }
      rows[row][column] = times(species.numerators[i], factor);
    }
  });
  if (participants.some(({ species }) => species.charge !== 0)) {
    rows.push(
      participants.map(({ side, species }) =>
        times(scale, side === "reactant" ? species.charge : -species.charge),
      ),
    );
  }
  return { participants, atoms, rows };
}

/** The typed coefficients in lowest whole numbers, if they balance. */
export function typedSolution({ participants, rows }: Conservation): Whole[] | undefined {
  const scale = participants.reduce<Whole>((all, { coefficient }) => lcm(all, coefficient.denominator), 1);
  const typed = participants.map(({ coefficient }) =>
    times(coefficient.numerator, divide(scale, coefficient.denominator)),
  );
  const net = (row: Whole[]) =>
    row.reduce<Whole>((sum, entry, column) => plus(sum, times(entry, typed[column])), 0);
  return rows.every((row) => net(row) === 0) ? lowestTerms(typed) : undefined;
}

export function isBalancedAsTyped(equation: Equation): boolean {
  return typedSolution(conservation(equation)) !== undefined;
}

/** Whether any positive coefficients conserve the atoms and the charge. */
export function canBalance(equation: Equation): boolean {
  const { participants, rows } = conservation(equation);
  return hasPositiveSolution(reduce(rows, participants.length), () => true);
}
