import { hillFormula } from "../../src/formula/hill";
import { parseFormula } from "../../src/formula/parse";
import { parseEquation } from "../../src/reaction/parse";
import { parseStates } from "../../src/states/parse";

test.each([
  ["6So_2.5", { text: "6So_5/2", spin: 2.5, orbital: 0, total: 2.5, parity: "o" }],
  ["[Xe]4f14.6s1", { text: "[Xe].4f14.6s", detail: "69 electrons" }],
  ["2pig1", { text: "2πg1", kind: "molecular configuration" }],
  ["3Σg−", { text: "3Σ-g", spin: 1, irrep: "Σ-g", parity: "g" }],
  ["a1DELTAg", { text: "a(1Δg)", label: "a" }],
  ["B(2E''_-1/2)", { irrep: 'E"', omega: -0.5 }],
  ["1v3+2v1", { text: "ν3+2ν1" }],
  ["J = 2.5", { text: "J=5/2", total: 2.5 }],
  ["(5/2, 1/2)o_3", { text: "(5/2,1/2)o_3", total: 3, detail: "J1J2" }],
  ["4f7(8So)5d(9Do)6s", { text: "4f7(8So)5d(9Do)6s", detail: "compound LS" }],
])("%s", (text, state) => expect(parseStates(text)).toMatchObject([state]));

test.each([
  ["3f", /no 3f subshell/],
  ["4f15", /holds 14/],
  ["[Kr].3d", /3d is filled twice/],
  ["3d(2D)3d", /3d is filled twice/],
  ["3d(2D_7/2)4s", /J cannot be 7\/2/],
  ["1S_1", /Use 0\./],
  ["0S", /multiplicity/],
  ["1π5", /holds 4/],
  ["1Π+", /no irreducible/],
  ["1A3", /no irreducible/],
  ["2Π_1/3", /whole or half/],
  ["4s[3/2]_3", /Use 1 to 2/],
  ["v=1.5", /whole number/],
  ["v1+v1", /repeated/],
  ["J=-1", /whole or half/],
  ["J=****", /whole or half/],
  ["v=1 v2", /second vibrational/],
  ["1s2 2s2", /full stop/],
  ["2[1/2] 2[3/2]", /second J1K/],
  ["v=1 what", /not a quantum state/],
])("%s is refused", (text, message) => expect(() => parseStates(text)).toThrow(message));

test("a species may have a label of each coupling scheme", () => {
  expect(parseStates("4s[3/2] 2[3/2] (1/2,1/2) 3d(2D)4s")).toHaveLength(4);
});

test.each([
  ["O 1S", "O", 1],
  ["Fe 2+ 5D", "Fe+2", 1],
  ["N2(g) v = 1, J = 2", "N2", 2],
  ["OH• 2Π", "HO", 1],
  ["He * 3S", "He", 2],
  ["MgSO4 * 7H2O", "H14MgO11S", 0],
  ["CO · 2H", "CH2O", 0],
  ["CH3 CH=CH2", "C3H6", 0],
  ["O = C = O", "CO2", 0],
])("%s is %s with %d states", (text, hill, count) => {
  const species = parseFormula(text);
  expect([hillFormula(species), species.states.length]).toEqual([hill, count]);
});

test.each(["H 2O", "NH 4F", "CH 3I"])("the stray space of %s does not make a state", (text) => {
  expect(() => parseFormula(text)).toThrow(`Write ${text.replace(" ", "")}.`);
});

test.each([
  ["N+ 3P + e -> N", ["N+ 3P", "e", "N"]],
  ["Cu+2 3d9 + e -> Cu+ 3d10", ["Cu+2 3d9", "e", "Cu+ 3d10"]],
  ["N2 1Σ+g + O -> N2O v1+v2", ["N2 1Σ+g", "O", "N2O v1+v2"]],
  ["CO 1Σ+ v = 1 + O = CO2", ["CO 1Σ+ v = 1", "O", "CO2"]],
  ["C + 2S = CS2", ["C", "S", "CS2"]],
  ["C2H4+ CH2=CH2 -> C4H8", ["C2H4", "CH2=CH2", "C4H8"]],
])("the species of %s", (text, typed) => {
  expect(parseEquation(text).participants.map((each) => each.typed)).toEqual(typed);
});

test("a state's fault is placed in its equation", () => {
  expect(() => parseEquation("H + O 1D_3 -> OH")).toThrow(/character 7: In "1D_3"/);
});
