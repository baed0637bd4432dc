import { isotopesOf, NATURAL_ATOMS } from "../../src/elements/atoms";
import { countedAtoms } from "../../src/formula/composition";
import { exactMass } from "../../src/formula/mass";
import { parseFormula } from "../../src/formula/parse";
import { isotopicAbundance, isotopologues } from "../../src/isotopes/isotopologues";
import { isotopePattern } from "../../src/isotopes/pattern";
import { withData } from "../../src/lazy-data";
import { attempt } from "../../src/problem";

const ANTIBODY = "C6500H10000N1700O2000S50";
const sum = (values) => values.reduce((all, each) => all + each, 0);

/** Adds one atom at a time and prunes nothing. Rows with the same `keyOf` their isotopes are merged. */
function exhaustive(species, keyOf) {
  let rows = [{ isotopes: [], abundance: 1, moment: 0 }];
  for (const atom of countedAtoms(species).flatMap(([each, count]) => Array(count).fill(each))) {
    const next = new Map();
    for (const row of rows) {
      for (const { atom: isotope, abundance } of isotopesOf(atom)) {
        const isotopes = [...row.isotopes, isotope];
        const merged = next.get(keyOf(isotopes)) ?? { isotopes, abundance: 0, moment: 0 };
        merged.abundance += row.abundance * abundance;
        merged.moment += (row.moment + row.abundance * isotope.mass) * abundance;
        next.set(keyOf(isotopes), merged);
      }
    }
    rows = [...next.values()];
  }
  return rows
    .map(({ abundance, moment }) => ({ abundance, mass: moment / abundance }))
    .sort((a, b) => a.mass - b.mass);
}

beforeAll(() => withData(() => parseFormula("D2O")));

describe.each([
  [
    isotopologues,
    (isotopes) =>
      isotopes
        .map(({ label }) => label)
        .sort()
        .join(),
  ],
  [isotopePattern, (isotopes) => sum(isotopes.map(({ massNumber }) => massNumber))],
])("%p", (table, keyOf) => {
  test.each(["Sn4", "C6H5Br", "B10S3", "Mo2Cl8", "C2[13C]2D3H", "TcF6", "Br31"])(
    "agrees with counting out %s",
    (text) => {
      const all = exhaustive(parseFormula(text), keyOf);
      const top = Math.max(...all.map(({ abundance }) => abundance));
      for (const threshold of [1, 0.3, 1e-4, 1e-30]) {
        const expected = all.filter(({ abundance }) => abundance >= threshold * top);
        const rows = table(parseFormula(text), threshold);
        expect(rows).toHaveLength(expected.length);
        const errors = rows
          .flatMap(({ mass, abundance, relative }, i) => [
            mass / expected[i].mass,
            abundance / expected[i].abundance,
            relative / ((100 * expected[i].abundance) / top),
          ])
          .map((ratio) => Math.abs(ratio - 1));
        expect(Math.max(...errors)).toBeLessThan(1e-8);
      }
    },
  );

  test.each([
    ["Fe0.95O", 0.1, /whole counts/],
    ["e-", 0.1, /no atoms/],
    ["CO", -1, /threshold is -1/],
    ["CO", 5, /threshold is 5/],
    ["C1000000000", 0.1, /smaller formula/],
  ])("refuses %s at %d", (text, threshold, message) => {
    expect(() => table(parseFormula(text), threshold)).toThrow(message);
  });
});

test("an antibody's pattern holds every molecule, and has the right mean mass", () => {
  const species = parseFormula(ANTIBODY);
  const peaks = isotopePattern(species, 1e-14);
  const meanOf = (atom) => sum(isotopesOf(atom).map((each) => each.abundance * each.atom.mass));
  expect(sum(peaks.map(({ abundance }) => abundance))).toBeCloseTo(1, 10);
  const mean = sum(countedAtoms(species).map(([atom, count]) => count * meanOf(atom)));
  expect(sum(peaks.map(({ mass, abundance }) => mass * abundance))).toBeCloseTo(mean, 5);
});

test.each([
  [isotopologues, ANTIBODY, 1e-4],
  [isotopologues, "Sn30", 1e-4],
  [isotopePattern, "C3000000", 1e-100],
])("%p offers a threshold that works for %s", (table, text, threshold) => {
  const { message } = attempt(() => table(parseFormula(text), threshold));
  const offered = Number(/threshold of (\S+) works/.exec(message)[1]);
  expect(table(parseFormula(text), offered).length).toBeGreaterThan(10);
});

test.each(["CH2Cl2", "Cl2^-", "SO4-2"])(
  "each isotopologue of %s reads back with its mass, charge and chance",
  (text) => {
    for (const { formula, mass, abundance } of isotopologues(parseFormula(text))) {
      const species = parseFormula(formula);
      expect([exactMass(species), species.charge, isotopicAbundance(species)]).toEqual([
        expect.closeTo(mass, 9),
        parseFormula(text).charge,
        expect.closeTo(abundance, 12),
      ]);
    }
  },
);

test("every element has isotopes that give its weight", () => {
  for (const atom of NATURAL_ATOMS.values()) {
    const mean = sum(isotopesOf(atom).map((each) => each.abundance * each.atom.mass));
    expect(Math.abs(mean / atom.mass - 1)).toBeLessThan(1e-3);
  }
});
