import { IsotopicDistribution } from "isotopic-distribution";
import { MF } from "mf-parser";
import { ISOTOPEPATTERN, MOLARMASS } from "../../functions/formula";
import { molarMass } from "../../src/formula/mass";
import { parseFormula } from "../../src/formula/parse";
import { race, report } from "./measure";

const INSULIN = "C257H383N65O77S6";
const THRESHOLD = 1e-4;
const PATTERNS = 50;

/** Distinct formulas in the syntax that both parsers read alike: molecules, complexes and solid solutions. */
const FORMULAS = Array.from({ length: 10_000 }, (_, i) => {
  const [a, b] = [2 + (i % 100), 2 + Math.floor(i / 100)];
  return [`C${a}H${b}N2O3`, `K4Fe(CN)${a}(H2O)${b}`, `La0.${a}Sr0.${b}MnO3`, `CH3(CH2)${a}C6H${b}Cl`][i % 4];
});

const times = (ours: number, theirs: number) => `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms`;

async function molarMasses() {
  const column = FORMULAS.map((formula) => [formula]);
  const theirs = () => FORMULAS.map((formula) => new MF(formula).getInfo().mass);
  const [masses, expected] = [await MOLARMASS(column), theirs()];
  const wrong = FORMULAS.find((_, i) => !(Math.abs(Number(masses[i][0]) / expected[i] - 1) < 1e-3));
  if (wrong) throw new Error(`The parsers disagree on ${wrong}.`);
  const [whole, core, other] = await race(
    [() => MOLARMASS(column), () => FORMULAS.map((formula) => molarMass(parseFormula(formula))), theirs],
    21,
  );
  report("MOLARMASS, speed against mf-parser", other / whole, { atLeast: 3 }, times(whole, other));
  report(
    "MOLARMASS on 10,000 cells, time against the core",
    whole / core,
    { atMost: 1.5 },
    times(whole, core),
  );
}

async function patterns() {
  const repeated = (run: () => unknown) => async () => {
    for (let i = 0; i < PATTERNS; i++) await run();
  };
  // A peak width of half a unit merges the fine structure, which gives a row for each nominal mass.
  const options = { fwhm: 0.5, threshold: THRESHOLD };
  const [ours, other] = await race([
    repeated(() => ISOTOPEPATTERN([[INSULIN]], [[THRESHOLD]])),
    repeated(() => new IsotopicDistribution(INSULIN, options).getDistribution()),
  ]);
  const detail = times(ours / PATTERNS, other / PATTERNS);
  report(
    "ISOTOPEPATTERN for insulin, speed against isotopic-distribution",
    other / ours,
    { atLeast: 1 },
    detail,
  );
}

molarMasses().then(patterns);
