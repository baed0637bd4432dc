import { PARTS } from "../src/network/code/choices";
import { Refusal } from "../src/problem";
import { optionalNumber, optionalText, optionArgument } from "./arguments";
import { answer } from "./boundary";
import {
  isLeftOut,
  namedCells,
  namedNumbers,
  numberList,
  openNetwork,
  stateArguments,
} from "./network-arguments";

/** More than this would spill for minutes, if Excel took it at all. */
const MOST_RESULT_CELLS = 1_000_000;

/**
 * The species of a reaction network in order of first appearance, with mass in grams, charge and identifier in code.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @example NETWORKSPECIES([["Reaction","Rate"],["H+ + e- -> H",3.5e-12]]) → [["Index","Species","Mass","Charge","Identifier"],[0,"H+",1.6738e-24,1,"idx_hj"]]
 */
export function NETWORKSPECIES(network: unknown[][]): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    library.requireReadable(read);
    const rows = read.species.map(({ name, mass, charge, identifier }, index) => [
      index,
      name,
      mass ?? "",
      charge,
      identifier,
    ]);
    return [["Index", "Species", "Mass", "Charge", "Identifier"], ...rows];
  });
}

/**
 * What is wrong or doubtful in a reaction network: bad lines, mass, charge, duplicates, sinks, sources and isomers.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @example NETWORKCHECK([["Reaction","Rate"],["H -> H2",1]]) → [["Reaction","Kind","Message"],["H -> H2","mass","Row 2: Mass is not conserved: H 1 → 2. Check the species."]]
 */
export function NETWORKCHECK(network: unknown[][]): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const rows = library
      .checkNetwork(read)
      .map((finding) => [
        finding.reaction === undefined ? "" : read.reactions[finding.reaction].text,
        finding.kind,
        library.describeFinding(read, finding),
      ]);
    return [["Reaction", "Kind", "Message"], ...rows];
  });
}

/**
 * Each reaction's rate coefficient k, in cgs units.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @param conditions Two columns: names such as tgas, av and crate, and their values.
 * @param [abundances] Two columns: species and densities. Without them, a k that depends on densities is blank.
 * @example RATES([["Reaction","Rate"],["H + H -> H2","1e-10*sqrt(tgas)"]], [["tgas",100]]) → [["Index","Reaction","k"],[0,"H + H -> H2",1e-9]]
 */
export function RATES(
  network: unknown[][],
  conditions: unknown[][],
  abundances?: unknown[][],
): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const densities = isLeftOut(abundances) ? undefined : namedNumbers(abundances, "abundances");
    const rates = library.rateCoefficients(read, namedNumbers(conditions, "conditions"), densities);
    return [
      ["Index", "Reaction", "k"],
      ...rates.map((k, index) => [index, read.reactions[index].text, k ?? ""]),
    ];
  });
}

/**
 * Each species' rate of change, dy/dt.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @param abundances Two columns: species and densities. A species that is left out is 0.
 * @param conditions Two columns: names such as tgas, av and crate, and their values.
 * @example DERIVATIVES([["Reaction","Rate"],["H + H -> H2",0.5]], [["H",4]], [["tgas",100]]) → [["Species","dy/dt"],["H",-16],["H2",8]]
 */
export function DERIVATIVES(
  network: unknown[][],
  abundances: unknown[][],
  conditions: unknown[][],
): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const changes = library.derivatives(read, ...stateArguments(abundances, conditions));
    return [
      ["Species", "dy/dt"],
      ...changes.map((change, index) => [read.species[index].name, change ?? ""]),
    ];
  });
}

/**
 * The analytic derivative of each species' dy/dt (Row) by each density (Column), where that is not always 0.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @param abundances Two columns: species and densities. A species that is left out is 0.
 * @param conditions Two columns: names such as tgas, av and crate, and their values.
 * @example JACOBIAN([["Reaction","Rate"],["H + H -> H2",0.5]], [["H",4]], [["tgas",100]]) → [["Row","Column","Value"],["H","H",-8],["H2","H",4]]
 */
export function JACOBIAN(
  network: unknown[][],
  abundances: unknown[][],
  conditions: unknown[][],
): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const entries = library.jacobian(read, ...stateArguments(abundances, conditions));
    const rows = entries.map(({ row, column, value }) => [
      read.species[row].name,
      read.species[column].name,
      value ?? "",
    ]);
    return [["Row", "Column", "Value"], ...rows];
  });
}

/**
 * The density of every species at each time, from a solver for stiff systems. The conditions stay fixed.
 * @customfunction
 * @cancelable
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @param abundances Two columns: species and their densities at time 0. A species that is left out starts at 0.
 * @param times The times to report, in seconds.
 * @param [conditions] Two columns: names such as tgas, av and crate, and their values.
 * @param [tolerance] The relative error allowed, 1e-6 by default. It holds down to 1e-10 of the total density.
 * @param invocation Lets Excel cancel the calculation.
 * @example SIMULATE([["Reaction","Rate"],["A -> B",0.1]], [["A",1]], [[10]]) → [["Time","A","B"],[10,0.36788,0.63212]]
 */
export function SIMULATE(
  network: unknown[][],
  abundances: unknown[][],
  times: unknown[][],
  conditions?: unknown[][],
  tolerance?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const canceller = new AbortController();
  if (invocation) {
    const cancelled = new Refusal({
      cause: "The simulation was cancelled.",
      mend: "Recalculate to run it again.",
    });
    invocation.onCanceled = () => canceller.abort(cancelled);
  }
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const seconds = numberList(times, "times");
    if (seconds.length * read.species.length > MOST_RESULT_CELLS) {
      const cause = `${seconds.length} times of ${read.species.length} species are more than ${MOST_RESULT_CELLS} cells.`;
      throw new Refusal({ cause, mend: "Give fewer times." });
    }
    const results = await library.simulate(read, namedNumbers(abundances, "abundances"), seconds, {
      conditions: namedNumbers(conditions, "conditions"),
      tolerance: optionalNumber(tolerance, "tolerance"),
      signal: canceller.signal,
    });
    const header = ["Time", ...read.species.map(({ name }) => name)];
    return [header, ...results.map((densities, row) => [seconds[row], ...densities])];
  });
}

/**
 * Source code for a network's rates, ODEs and Jacobian, one line a cell.
 * @customfunction
 * @param network A table headed Reaction and Rate, or one column that holds the lines of a network file.
 * @param language c++, c, fortran, python, rust, julia or r.
 * @param [part] module (a whole file, the default), commons, rates, fluxes, odes, rhs, jacobian or dedt.
 * @param [options] Two columns: options such as cse, energy and offset, and their values.
 * @example CODEGEN([["Reaction","Rate"],["H + H -> H2","1e-10*sqrt(tgas)"]], "fortran", "rates") → "k(1) = 1d-10 * sqrt(tgas)"
 */
export function CODEGEN(
  network: unknown[][],
  language: unknown[][],
  part?: unknown[][],
  options?: unknown[][],
): Promise<unknown[][]> {
  return answer(async () => {
    const { library, read } = await openNetwork(network);
    const { codeCells } = await import("./network-code");
    return codeCells(
      read,
      library.readLanguage(optionalText(language, "language") ?? "c++"),
      optionArgument(part, "part", PARTS),
      library.readCodeOptions(namedCells(options, "options")),
    );
  });
}
