// Univer has no optional LAMBDA parameters, so named LAMBDAs are worked out here. A body may hold
// parameters, IF, ISOMITTED and the add-in's functions; anything else gives #NAME?.
import { BooleanValueObject, type BaseValueObject } from "@univerjs/preset-sheets-core";
import { errorValue, type Compute } from "./custom-functions";

interface Expression {
  word: string;
  operands?: Expression[];
}

function parse(tokens: string[]): Expression {
  const word = tokens.shift() ?? "";
  if (tokens[0] !== "(") return { word };
  const operands: Expression[] = [];
  while (tokens.length > 0 && tokens.shift() !== ")") operands.push(parse(tokens));
  return { word, operands };
}

export function compileLambda(formula: string, functions: Map<string, Compute>): Compute {
  const { operands: parts = [] } = parse(formula.toUpperCase().match(/[(),]|[^=(),\s]+/g) ?? []);
  const parameters = parts.slice(0, -1).map(({ word }) => word);
  return async (values) => {
    if (values.length > parameters.length || parameters.some((word, i) => word[0] !== "[" && !values[i])) {
      return errorValue("#VALUE!");
    }
    const scope = new Map(parameters.map((word, i) => [word.replace(/[[\]]/g, ""), values[i]]));
    const evaluate = async ({ word, operands }: Expression): Promise<BaseValueObject | undefined> => {
      if (!operands) return scope.has(word) ? scope.get(word) : errorValue("#NAME?");
      if (word === "ISOMITTED") return BooleanValueObject.create(!(await evaluate(operands[0])));
      if (word === "IF") return evaluate(operands[(await evaluate(operands[0]))?.getValue() ? 1 : 2]);
      return functions.get(word)?.(await Promise.all(operands.map(evaluate))) ?? errorValue("#NAME?");
    };
    return (await evaluate(parts[parts.length - 1])) ?? errorValue("#VALUE!");
  };
}
