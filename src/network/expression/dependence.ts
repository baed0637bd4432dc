import { MOST_DERIVATIVE_TERMS, TooLarge } from "../limits";
import { inOrder, isTest, type Term } from "./term";

/** What some terms depend on. It is found without making a term, so that too large a task is refused at once. */
export interface Dependence {
  roots: Term[];
  /** Those that have a derivative, each after its operands. */
  terms: Term[];
  /** For each root, the variables that it has a derivative by. */
  variables: Term[][];
}

/** The terms that a rule of differentiation makes from one slope of an operand, where that is more than one. */
const TERMS_PER_SLOPE = new Map<Term["kind"], number>([
  ["over", 4],
  ["power", 4],
  ["sqrt", 2],
  ["abs", 2],
]);

/** A density, a total of densities, or tgas. */
export function isVariable(term: Term): boolean {
  return term.operands.length === 0 || term.kind === "total";
}

function union(lists: Term[][]): Term[] {
  if (lists.length === 1) return lists[0];
  const all = new Set<Term>();
  for (const list of lists) for (const variable of list) all.add(variable);
  return [...all];
}

/** `uses` holds the bits of the variables to differentiate by. */
export function dependence(roots: Term[], uses: number): Dependence {
  const terms = inOrder(roots, (each) => (each.uses & uses) !== 0 && !isTest(each));
  const variables = new Map<Term, Term[]>();
  let made = 0;
  for (const term of terms) {
    const lists = isVariable(term)
      ? [[term]]
      : term.operands.map((operand) => variables.get(operand)).filter((list) => list !== undefined);
    made += (TERMS_PER_SLOPE.get(term.kind) ?? 1) * lists.reduce((sum, { length }) => sum + length, 0);
    if (made > MOST_DERIVATIVE_TERMS) {
      const mend = "Use fewer reactions, or rates that depend on fewer densities.";
      throw new TooLarge(MOST_DERIVATIVE_TERMS, "terms in its derivatives", mend);
    }
    variables.set(term, union(lists));
  }
  return { roots, terms, variables: roots.map((root) => variables.get(root) ?? []) };
}
