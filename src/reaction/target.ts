import { hillFormula } from "../formula/hill";
import { parseFormula } from "../formula/parse";
import type { Species } from "../formula/species";
import { quote } from "../problem";
import { speciesKey } from "../render/slug";
import { equationRefusal, type Equation, type Participant } from "./equation";

const PLACE = /^[+-]?\d+(?:\.\d+)?$/;

function atPlace(equation: Equation, place: number): Participant {
  const side = place > 0 ? "product" : "reactant";
  const members = equation.participants.filter((each) => each.side === side);
  const found = Number.isInteger(place) && place !== 0 && members.at(place > 0 ? place - 1 : place);
  if (found) return found;
  const cause = `There is no place ${place}: the equation has ${members.length} ${side}${members.length > 1 ? "s" : ""}.`;
  throw equationRefusal(
    equation,
    cause,
    "Use 1 for the first product, -1 for the last reactant, or a formula.",
  );
}

/** Those that are the same species, or else that have its formula, where it names no phase or state. */
function alike({ participants }: Equation, wanted: Species): Participant[] {
  const plain = (species: Species) => speciesKey({ ...species, phase: undefined, states: [] });
  const keys =
    wanted.phase || wanted.states.length > 0 || wanted.particle
      ? [speciesKey]
      : [speciesKey, plain, hillFormula];
  const matches = keys.map((key) => participants.filter(({ species }) => key(species) === key(wanted)));
  return matches.find((each) => each.length > 0) ?? [];
}

function named(equation: Equation, name: string): Participant {
  const asTyped = equation.participants.filter(({ typed }) => typed === name);
  const matches = asTyped.length > 0 ? asTyped : alike(equation, parseFormula(name));
  // A species on both sides is wanted as a product.
  const [found, another] = matches.filter(({ side }) => side === matches.at(-1)?.side);
  if (found && !another) return found;
  const cause = `${quote(name)} ${found ? "fits more than one species" : "is not in the equation"}.`;
  throw equationRefusal(
    equation,
    cause,
    "Give a species as typed there, or its place: 1 is the first product.",
  );
}

/** A species by its formula, or by its place: 1 is the first product, and -1 the last reactant. */
export function findTarget(equation: Equation, target = "1"): Participant {
  const name = target.trim();
  return PLACE.test(name) ? atPlace(equation, Number(name)) : named(equation, name);
}
