import type { MathNode } from "mathjs";
import { OnDemand } from "../../lazy-data";
import { translate } from "./tokenise";

/** A parsed expression. The symbol vN in its tree stands for `names[N]`. */
export interface Syntax {
  tree: MathNode;
  names: string[];
}

const PARSER = new OnDemand(() => import("./mathjs-parser"));

/** The databases hold only coefficients, so mathjs loads with the first expression. Call through `withData`. */
export function parseExpression(expression: string): Syntax {
  const { text, names } = translate(expression);
  return { tree: PARSER.get().parseTree(text), names };
}
