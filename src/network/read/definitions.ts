import { single, type Value } from "../expression/built-in-functions";
import { Expander, type Scope } from "../expression/expand";
import type { Graph } from "../expression/graph";
import { parseExpression } from "../expression/syntax";
import type { Term } from "../expression/term";
import type { Finding, Species } from "../network";
import { Variables } from "../variables";
import { noting, type Variable } from "./entry";
import type { FunctionFile, PlacedBlock } from "./function-file";

/** Everything that has a name: the built-in variables, the function file's, and the network's so far. */
export class Definitions {
  private readonly variables = new Map<string, Value>();
  private readonly expander: Expander;
  private readonly scope: Scope;

  constructor(graph: Graph, species: readonly Species[], file: FunctionFile, findings: Finding[]) {
    const standard = new Variables(graph, species);
    const truths = new Map([
      ["true", graph.one],
      ["false", graph.zero],
    ]);
    const undeclared = (name: string) => truths.get(name.toLowerCase()) ?? standard.input(name);
    const constants = new Map<string, Value>();
    const caseBlindConstants = new Map<string, Value>();
    const inFunctionFile: Scope = (name) => constants.get(name) ?? standard.builtIn(name) ?? undeclared(name);
    this.expander = new Expander(graph, file.functions, inFunctionFile);
    for (const { name, value, origin } of file.constants) {
      const constant =
        noting(findings, origin, () => this.expander.value(value, inFunctionFile)) ?? graph.one;
      constants.set(name, constant);
      caseBlindConstants.set(name.toLowerCase(), constant);
    }
    this.scope = (name) =>
      this.variables.get(name.toLowerCase()) ??
      constants.get(name) ??
      standard.builtIn(name) ??
      caseBlindConstants.get(name.toLowerCase()) ??
      undeclared(name);
  }

  define({ name, expression }: Variable): void {
    this.variables.set(name.toLowerCase(), this.expander.value(parseExpression(expression), this.scope));
  }

  expression(text: string): Term {
    return single(this.expander.value(parseExpression(text), this.scope));
  }

  block(block: PlacedBlock): Term {
    return single(this.expander.block(block));
  }
}
