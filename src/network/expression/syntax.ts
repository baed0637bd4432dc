import type { MathNode } from "mathjs";
import { DataNotLoaded } from "../../lazy-data";
import { translate } from "./tokenise";

/** A parsed expression. The symbol vN in its tree stands for `names[N]`. */
export interface Syntax {
  tree: MathNode;
  names: string[];
}

let parser: typeof import("./mathjs-parser") | undefined;

/** The databases hold only coefficients, so mathjs loads with the first expression. Call through `withData`. */
export function parseExpression(expression: string): Syntax {
  const { text, names } = translate(expression);
  if (!parser) throw new DataNotLoaded(async () => (parser = await import("./mathjs-parser")));
  return { tree: parser.parseTree(text), names };
}
