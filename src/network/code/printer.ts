import { inOrder, isTest, type Term } from "../expression/term";
import { atom, BINDING, writeNumber, writeOperation, type Written } from "./notation";
import type { Style } from "./style";

/**
 * An operand that is longer or deeper than this becomes a temporary, with or without CSE. Three of them fit
 * Fortran's 39 continuation lines, and R's parser stops at 50 brackets inside one another.
 */
const [LONGEST_OPERAND, DEEPEST_OPERAND] = [1200, 30];

export interface Temporary {
  name: string;
  expression: string;
  /** It serves only branches that may not be taken, and there its arithmetic may fail harmlessly. */
  isSpeculative: boolean;
}

/** Too slight to be worth a name. */
const isSlight = (term: Term) =>
  term.kind === "negate" || (isTest(term) && term.kind !== "and" && term.kind !== "or");

/** How often each term would be written, and which are needed whatever the tests give. */
function survey(roots: Term[], terms: Term[]): { uses: Map<Term, number>; certain: Set<Term> } {
  const uses = new Map<Term, number>();
  const certain = new Set(roots);
  const add = (term: Term, count: number) => uses.set(term, (uses.get(term) ?? 0) + count);
  for (const root of roots) add(root, 1);
  for (let i = terms.length - 1; i >= 0; i--) {
    const term = terms[i];
    const branches = term.kind === "if" || term.kind === "and" || term.kind === "or";
    term.operands.forEach((operand, position) => {
      add(operand, isSlight(term) ? uses.get(term)! : 1);
      if (certain.has(term) && !(branches && position > 0)) certain.add(operand);
    });
  }
  return { uses, certain };
}

/** Writes terms as text, with temporaries in order of dependency and none unused. */
export function print(
  roots: Term[],
  style: Style,
  temporaryName: (count: number) => string,
  leaf: (term: Term) => string,
): { temporaries: Temporary[]; texts: string[] } {
  const terms = inOrder(roots);
  const { uses, certain } = survey(roots, terms);
  const written = new Map<Term, Written>();
  const temporaries: Temporary[] = [];
  const [zero, one] = [0, 1].map((value) => writeNumber(style, value).text);

  // Every temporary is a number, so a test is kept as 1 or 0.
  const named = (term: Term, { text, canFail }: Written): Written => {
    const name = temporaryName(temporaries.length);
    const expression = isTest(term) ? style.choice(text, one, zero) : text;
    const isSpeculative = canFail && !certain.has(term);
    temporaries.push({ name, expression, isSpeculative });
    // In Python such a value may be complex, which makes its users fail in turn.
    const value = { ...atom(name), canFail: isSpeculative };
    if (!isTest(term)) return value;
    return { ...value, text: `${name} ${style.operators["!="]} ${zero}`, binding: BINDING.comparison };
  };
  const operandText = (operand: Term): Written => {
    const own = written.get(operand)!;
    if (own.text.length <= LONGEST_OPERAND && own.depth < DEEPEST_OPERAND) return own;
    return written.set(operand, named(operand, own)).get(operand)!;
  };
  const longSum = (term: Term, operands: Written[]): Written => {
    let [part, length] = [[] as Written[], 0];
    for (const operand of operands) {
      if (length > LONGEST_OPERAND) [part, length] = [[named(term, writeOperation(style, term, part))], 0];
      part.push(operand);
      length += operand.text.length + " + ".length;
    }
    return writeOperation(style, term, part);
  };

  for (const term of terms) {
    if (term.operands.length === 0) {
      written.set(term, term.kind === "number" ? writeNumber(style, term.value) : atom(leaf(term)));
      continue;
    }
    const operands = term.operands.map(operandText);
    const own = term.kind === "sum" ? longSum(term, operands) : writeOperation(style, term, operands);
    const isShared = style.options.cse !== false && uses.get(term)! > 1 && !isSlight(term);
    written.set(term, isShared ? named(term, own) : own);
  }
  return { temporaries, texts: roots.map((root) => written.get(root)!.text) };
}
