import { listed, quote, Refusal } from "../problem";
import { nearest } from "../table/text";
import { inOrder, type Term } from "./expression/term";
import type { Network } from "./network";
import { readSpecies } from "./species";
import { DEFAULT_INPUTS, standardName } from "./variables";

/** Names and their values: an object, a Map or a list of pairs. */
export type NamedValues = Iterable<readonly [string, number]> | Record<string, number>;

function pairsOf(values: NamedValues): (readonly [string, number])[] {
  const pairs = Symbol.iterator in values ? [...values] : Object.entries(values);
  const bad = pairs.find(([, value]) => !Number.isFinite(value));
  if (bad) throw new Refusal({ cause: `${quote(bad[0])} is ${bad[1]}.`, mend: "Give it a number." });
  return pairs;
}

function setOnce<Key>(values: Map<Key, number>, key: Key, [name, value]: readonly [string, number]): void {
  if ((values.get(key) ?? value) === value) return void values.set(key, value);
  throw new Refusal({ cause: `${quote(name)} is given two values.`, mend: "Remove one of them." });
}

/** Inputs by their standard names, with the defaults. */
export function inputValues(conditions: NamedValues): Map<string, number> {
  const given = new Map<string, number>();
  for (const pair of pairsOf(conditions)) setOnce(given, standardName(pair[0].trim()), pair);
  const temperature = given.get("tgas") ?? 0;
  if (temperature < 0) throw new Refusal({ cause: `tgas is ${temperature}.`, mend: "Give it in kelvin." });
  return new Map([...DEFAULT_INPUTS, ...given]);
}

/** The inputs that any rate, energy or heating uses. tgas is first, and is always there. */
export function allInputNames({ graph, reactions, heating }: Network): string[] {
  return inputNames([graph.temperature, ...reactions.flatMap(({ rate, energy }) => [rate, energy]), heating]);
}

/** A density for each species, in order. One that is left out is 0. */
export function densityValues({ species }: Network, abundances: NamedValues): Float64Array {
  const positions = new Map(species.map(({ name }, position) => [name, position]));
  const given = new Map<number, number>();
  for (const pair of pairsOf(abundances)) {
    const typed = pair[0].trim();
    const position = positions.get(typed) ?? positions.get(readSpecies(typed, true).name);
    if (position === undefined) {
      const likely = nearest(typed, positions.keys());
      const mend = likely ? `Did you mean ${quote(likely)}?` : "Remove it from the abundances.";
      throw new Refusal({ cause: `${quote(typed)} is not a species of the network.`, mend });
    }
    setOnce(given, position, pair);
  }
  return Float64Array.from(species, (_, position) => given.get(position) ?? 0);
}

/** The names of the inputs that these terms use, in order of first use. */
export function inputNames(terms: readonly Term[]): string[] {
  return inOrder(terms).flatMap(({ kind, name }) => (kind === "input" ? name : []));
}

/** Refuses any variable without a value, apart from the rates that the user may supply. */
export function requireVariables(
  network: Network,
  terms: readonly Term[],
  inputs: Map<string, number>,
): void {
  const missing = inputNames(terms).filter((name) => !inputs.has(name) && !network.suppliedRates.has(name));
  if (missing.length === 0) return;
  throw new Refusal({
    cause: `The rates need ${listed(missing)}, which the conditions do not give.`,
    mend: "Add each name with its value.",
  });
}

/** What the rates need from the conditions, each with its default if it has one. */
export function networkInputs({ reactions }: Network): { name: string; fallback: number | undefined }[] {
  return inputNames(reactions.map(({ rate }) => rate)).map((name) => ({
    name,
    fallback: DEFAULT_INPUTS.get(name),
  }));
}
