import { isVariable, type Dependence } from "./dependence";
import type { Graph } from "./graph";
import type { Term } from "./term";

/** The derivatives that are not identically 0, by variable: a density, a total of densities, or tgas. */
type Gradient = Map<Term, Term>;

const CONSTANT: Gradient = new Map();

/** Taken as 0 where the base is 0, at which the textbook form is infinite or undefined. */
function powerRule(graph: Graph, term: Term, [du, dv]: Term[]): Term {
  const [u, v] = term.operands;
  const slope = graph.sum([
    graph.times(
      du,
      du === graph.zero ? 0 : graph.times(v, graph.apply("power", u, graph.minus(v, graph.one))),
    ),
    graph.times(dv, dv === graph.zero ? 0 : graph.times(term, graph.apply("log", u))),
  ]);
  return v.kind === "number" && v.value > 1 ? slope : graph.apply("if", graph.apply("==", u, 0), 0, slope);
}

/** The derivative of `term`, given those of its operands. */
function chainRule(graph: Graph, term: Term, slopes: Term[]): Term {
  const [u, v] = term.operands;
  const [du, dv, dw] = slopes;
  switch (term.kind) {
    case "negate":
      return graph.apply("negate", du);
    case "times":
      return graph.sum([graph.times(du, v), graph.times(u, dv)]);
    case "over":
      return graph.apply("over", graph.minus(du, graph.times(term, dv)), v);
    case "power":
      return powerRule(graph, term, slopes);
    case "exp":
      return graph.times(term, du);
    case "log":
      return graph.apply("over", du, u);
    case "log10":
      return graph.apply("over", du, graph.times(Math.LN10, u));
    case "sqrt":
      return graph.apply("if", graph.apply("==", u, 0), 0, graph.apply("over", du, graph.times(2, term)));
    case "abs":
      return graph.apply("if", graph.apply("<", u, 0), graph.apply("negate", du), du);
    case "min":
      return graph.apply("if", graph.apply("<=", u, v), du, dv);
    case "max":
      return graph.apply("if", graph.apply("<=", v, u), du, dv);
    case "if":
      return graph.apply("if", u, dv, dw);
    default:
      throw new Error(`A ${term.kind} has no rule of differentiation.`);
  }
}

/** Linear in the number of terms, however many variables they have between them. */
function sumRule(graph: Graph, operands: Gradient[]): Gradient {
  const slopes = new Map<Term, Term[]>();
  for (const gradient of operands) {
    for (const [variable, slope] of gradient) {
      if (!slopes.get(variable)?.push(slope)) slopes.set(variable, [slope]);
    }
  }
  return new Map(Array.from(slopes, ([variable, terms]) => [variable, graph.sum(terms)]));
}

function gradientOf(graph: Graph, term: Term, operands: Gradient[]): Gradient {
  if (term.kind === "sum") return sumRule(graph, operands);
  const gradient: Gradient = new Map();
  for (const variable of new Set(operands.flatMap((each) => [...each.keys()]))) {
    const slopes = operands.map((each) => each.get(variable) ?? graph.zero);
    const slope = chainRule(graph, term, slopes);
    if (slope !== graph.zero) gradient.set(variable, slope);
  }
  return gradient;
}

/** Each root's gradient, in one pass. */
export function differentiate(graph: Graph, { roots, terms }: Dependence): Gradient[] {
  const gradients = new Map<Term, Gradient>();
  const known = (term: Term) => gradients.get(term) ?? CONSTANT;
  for (const term of terms) {
    const gradient = isVariable(term)
      ? new Map([[term, graph.one]])
      : gradientOf(graph, term, term.operands.map(known));
    gradients.set(term, gradient);
  }
  return roots.map(known);
}
