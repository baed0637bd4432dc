/** Slow, plain ways to the same answers, which share nothing with the code under test. */
import Fraction from "fraction.js";

/** Every list of `length` positive whole numbers with this sum, in lexicographic order. */
function* compositions(length, total, head = []) {
  if (length === 1) yield [...head, total];
  else
    for (let first = 1; first <= total - length + 1; first++)
      yield* compositions(length - 1, total - first, [...head, first]);
}

/** `rows` hold reactants as positive and products as negative. */
const conserves = (rows, x) => rows.every((row) => row.reduce((net, n, i) => net + n * x[i], 0) === 0);

/** The solutions with a sum up to `most`: by sum, then in lexicographic order. */
export function* solutions(rows, most) {
  const { length } = rows[0];
  for (let total = length; total <= most; total++) {
    for (const x of compositions(length, total)) if (conserves(rows, x)) yield x;
  }
}

/** The solutions with no coefficient over `most`, in lexicographic order. */
export function* solutionsWithin(rows, most, head = []) {
  if (head.length < rows[0].length)
    for (let n = 1; n <= most; n++) yield* solutionsWithin(rows, most, [...head, n]);
  else if (conserves(rows, head)) yield head;
}

const transpose = (a) => a[0].map((_, j) => a.map((row) => row[j]));
const inner = (u, v) => u.reduce((sum, n, i) => sum.add(n.mul(v[i])), new Fraction(0));
const apply = (a, v) => a.map((row) => inner(row, v));
const product = (a, b) => a.map((row) => apply(transpose(b), row));
const less = (u, v) => u.map((n, i) => n.sub(v[i]));
const exact = (a) => a.map((row) => row.map((n) => new Fraction(n)));

/** The Moore–Penrose inverse, a column at a time (Greville). */
function pseudoinverse(a) {
  const columns = transpose(a);
  let inverse = [];
  columns.forEach((column, k) => {
    const d = apply(inverse, column);
    const c = k === 0 ? column : less(column, apply(transpose(columns.slice(0, k)), d));
    const square = inner(c, c);
    const within = () => (k === 0 ? c : apply(transpose(inverse), d).map((n) => n.div(inner(d, d).add(1))));
    const b = square.equals(0) ? within() : c.map((n) => n.div(square));
    inverse = [
      ...inverse.map((row, i) =>
        less(
          row,
          b.map((n) => n.mul(d[i])),
        ),
      ),
      b,
    ];
  });
  return inverse;
}

/** (I − A⁺A)·1 */
function projectedOnes(a) {
  const ones = a[0].map(() => new Fraction(1));
  return less(ones, apply(pseudoinverse(a), apply(a, ones)));
}

function positiveWholes(x) {
  if (x.some((n) => n.lte(0))) return undefined;
  const unit = x.reduce((all, n) => all.gcd(n));
  return x.map((n) => n.div(unit).toString());
}

export const gpinv = (rows) => positiveWholes(projectedOnes(exact(rows)));

export function ppinv(rows, reactants) {
  const a = exact(rows.map((row) => row.slice(0, reactants)));
  const b = exact(rows.map((row) => row.slice(reactants).map((n) => -n)));
  const reached = product(a, product(pseudoinverse(a), b));
  const y = projectedOnes(b.map((row, i) => less(row, reached[i])));
  const spare = projectedOnes(a);
  const x = apply(pseudoinverse(a), apply(b, y)).map((n, i) => n.add(spare[i]));
  return positiveWholes([...x, ...y]);
}
