import fc from "fast-check";
import { parseNetworkSpecies, speciesIdentifier } from "../../src/formula/network-species";
import { Refusal } from "../../src/problem";

test.each([
  ["E", "e-", {}, -1],
  ["E-", "e-", {}, -1],
  ["HE++", "He++", { He: 1 }, 2],
  ["SIH2+", "SiH2+", { Si: 1, H: 2 }, 1],
  ["HCL", "HCl", { H: 1, Cl: 1 }, 0],
  ["O2-", "O2-", { O: 2 }, -1],
  ["Fe3+", "Fe3+", { Fe: 3 }, 1],
  ["NCS", "NCS", { N: 1, C: 1, S: 1 }, 0],
  ["H2D+", "H2D+", { H: 2, D: 1 }, 1],
  ["CHx", "CHx", { C: 1, H: 1 }, 0],
  ["XH", "XH", { H: 1 }, 0],
  ["GRAIN--", "GRAIN--", {}, -2],
  ["GRAIN0", "GRAIN0", {}, 0],
  ["MG_DUST", "Mg_DUST", { Mg: 1 }, 0],
  ["H3+_ORTHO", "H3+_ORTHO", { H: 3 }, 1],
  ["H3_PARA+", "H3_PARA+", { H: 3 }, 1],
])("%s is %s", (text, name, atoms, charge) => {
  expect(parseNetworkSpecies(text)).toMatchObject({ name, atoms: new Map(Object.entries(atoms)), charge });
});

test("a prefix and a suffix weigh nothing", () => {
  const mass = expect.closeTo(38.049, 9);
  expect(parseNetworkSpecies("c-C3H2_DUST")).toMatchObject({ prefix: "c-", suffix: "_DUST", mass });
});

test.each(["A", "PAN", "", "+", "H02", "THF", "GRAINS", "H2_ICE"])("%j is no formula", (text) => {
  expect(() => parseNetworkSpecies(text)).toThrow(Refusal);
});

test("identifiers are valid in C, Fortran and R", () => {
  expect(["HCO+", "CN-", "e-"].map(speciesIdentifier)).toEqual(["idx_hcoj", "idx_cnk", "idx_e"]);
  const name = fc.string({ unit: "binary", maxLength: 100, size: "max" });
  fc.assert(
    fc.property(name, (text) => /^[a-z][a-z\d_]{0,62}$/.test(speciesIdentifier(text))),
    { seed: 1 },
  );
});
