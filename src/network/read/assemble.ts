import { Refusal } from "../../problem";
import { Graph } from "../expression/graph";
import { USES, type Term } from "../expression/term";
import { MOST_PARTICIPANTS } from "../limits";
import { byOrigin, type Driver, type Finding, type Network, type Origin, type Reaction } from "../network";
import { SpeciesList } from "../species";
import { Definitions } from "./definitions";
import { badLine, noting, type Entry, type Statement } from "./entry";
import type { FunctionFile } from "./function-file";
import { isChosen } from "./ranges";
import { RateBuilder } from "./rates";
import { GRAIN_KEYWORDS } from "./uclchem";

const COSMIC_RAYS = ["CR", "CRP", "CRPHOT"];
const PHOTONS = ["PHOTON", "Photon"];
const KEYWORDS = new Set([...COSMIC_RAYS, ...PHOTONS, "g", ...GRAIN_KEYWORDS]);

type Sides = Pick<Reaction, "reactants" | "products" | "text">;
type Listed = Entry & { origin: Origin; sides: Sides };

function listSides(entry: Entry, list: SpeciesList): Sides {
  const [left, right] = [entry.reactants, entry.products].map((side) =>
    side.filter((name) => !KEYWORDS.has(name)),
  );
  if (left.length + right.length === 0) {
    throw new Refusal({ cause: "The reaction has no species.", mend: "Name its reactants and products." });
  }
  if (Math.max(left.length, right.length) > MOST_PARTICIPANTS) {
    const cause = `One side has more than ${MOST_PARTICIPANTS} molecules.`;
    throw new Refusal({ cause, mend: "Write it as elementary steps." });
  }
  const positions = list.add([...left, ...right]);
  const [reactants, products] = [positions.slice(0, left.length), positions.slice(left.length)];
  const named = (side: number[]) => side.map((position) => list.species[position].name).join(" + ");
  return { reactants, products, text: `${named(reactants)} -> ${named(products)}`.trim() };
}

/** Keywords tell, and failing them what the rate depends on. A grain process counts as a driver of its own. */
function driverOf({ reactants, ranges, sides }: Listed, { uses }: Term): Driver {
  const has = (keywords: string[]) => reactants.some((name) => keywords.includes(name));
  if (has(COSMIC_RAYS)) return "cosmic ray";
  if (has(PHOTONS) || ranges[0].formula.kind === "supplied") return "photon";
  if (uses & USES.cosmicRays) return "cosmic ray";
  if (uses & USES.light) return "photon";
  const onGrains = reactants.find((name) => GRAIN_KEYWORDS.includes(name));
  if (onGrains) return `grain ${onGrains}`;
  return sides.reactants.length > 2 || uses & USES.total ? "three-body" : "none";
}

/** For each line, when it is the one to use among its neighbours with the same ID. */
function linesInUse(graph: Graph, entries: Listed[]): Term[] {
  const key = ({ id, sides }: Listed) => `${id} ${[...sides.reactants].sort()} ${[...sides.products].sort()}`;
  const groups: Listed[][] = [];
  entries.forEach((entry, i) => {
    if (i > 0 && entry.id !== undefined && key(entry) === key(entries[i - 1])) groups.at(-1)!.push(entry);
    else groups.push([entry]);
  });
  return groups.flatMap((group) =>
    isChosen(
      graph,
      group.map(({ ranges }) => ranges[0].limits),
    ),
  );
}

/** Species come first, since a rate may depend on the density of one that a later line brings in. */
export function assemble(
  statements: Statement[],
  file: FunctionFile,
  findings: Finding[],
  isTable: boolean,
): Network {
  const list = new SpeciesList(isTable);
  const readable = statements.flatMap((statement): (Listed | Statement)[] => {
    if ("name" in statement) return [statement];
    const sides = noting(findings, statement.origin, () => listSides(statement, list));
    return sides ? [{ ...statement, sides }] : [];
  });
  const graph = new Graph();
  const definitions = new Definitions(graph, list.species, file, findings);
  const builder = new RateBuilder(graph, definitions, file.overrides, findings);
  const inUse = linesInUse(
    graph,
    readable.filter((each) => "sides" in each),
  );
  const reactions: Reaction[] = [];
  for (const each of readable) {
    if ("name" in each) noting(findings, each.origin, () => definitions.define(each));
    if (!("sides" in each)) continue;
    const position = reactions.length;
    const rate = builder.rate(each, position, inUse[position]);
    const energy = builder.override(`deltae${position}`) ?? graph.zero;
    const limits = each.ranges.map((range) => range.limits);
    reactions.push({
      ...each.sides,
      origin: each.origin,
      limits,
      driver: driverOf(each, rate),
      rate,
      energy,
    });
  }
  const heating = builder.override("heating_cooling_rate") ?? graph.zero;
  for (const { origin } of builder.overrides.values()) {
    const mend = `Positions run from 0 to ${reactions.length - 1}.`;
    findings.push(badLine(origin, "No reaction has this position.", mend));
  }
  const { suppliedRates } = builder;
  return {
    graph,
    species: list.species,
    reactions,
    heating,
    suppliedRates,
    findings: byOrigin(findings),
    isTable,
  };
}
