import fc from "fast-check";
import { BALANCE } from "../../functions/reaction";
import { Refusal } from "../../src/problem";
import { balance } from "../../src/reaction/balance";
import { MOST_SPECIES } from "../../src/reaction/equation";
import { parseEquation } from "../../src/reaction/parse";

const balanced = async (text) => (await BALANCE([[text]]))[0][0];

// The search loads on first use.
beforeAll(() => balanced("S + O2 -> SO2 + SO3"));

function outcome(text) {
  try {
    return balance(parseEquation(text)).coefficients;
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}

test.each([
  ["C4H10+O2=CO2+H2O", "2 C4H10 + 13 O2 → 8 CO2 + 10 H2O"],
  ["9 NO <=> N2 + ½ O2 # a note", "2 NO ⇌ N2 + O2"],
  ["Al+3Ag+=Al3++3Ag", "Al + 3 Ag+ → Al3+ + 3 Ag"],
  ["Sn+2+Fe+3=Sn+4+Fe+2", "Sn+2 + 2 Fe+3 → Sn+4 + 2 Fe+2"],
  ["Mg+2(aq)+OH-(aq)=Mg(OH)2↓", "Mg+2(aq) + 2 OH-(aq) → Mg(OH)2"],
  ["Br-->Br2+e-", "2 Br- → Br2 + 2 e-"],
  ["Pb2++SO42-->PbSO4", "Pb2+ + SO42- → PbSO4"],
  ["K+Br2-->KBr", "2 K + Br2 → 2 KBr"],
  ["2C+1½O2=CO+CO2", "4 C + 3 O2 → 2 CO + 2 CO2"],
  ["Cr3+ + e -> Cr", "Cr3+ + 3 e → Cr"],
  ["CH2=CH2 + H2 = C2H6", "CH2=CH2 + H2 → C2H6"],
  ["Na+ + S2- -> Na2S", "2 Na+ + S2- → Na2S"],
  ["Na+ + N3- -> NaN3", "Na+ + N3- → NaN3"],
  ["D2 + N2 -> ND3", "3 D2 + N2 → 2 ND3"],
  ["Br2 + 2hv + M -> Br + M", "Br2 + 2 hv + M → 2 Br + M"],
  ["2MgSO4.7H2O -> MgSO4 + H2O", "MgSO4.7H2O → MgSO4 + 7 H2O"],
  ["2CaO + 2SiO2 -> 2CaO·SiO2", "CaO + SiO2 → CaO·SiO2"],
  ["CaO + SiO2 -> 5 2CaO·SiO2", "2 CaO + SiO2 → 1 2CaO·SiO2"],
  ["H2O + 9-BBN -> C8H15BO + H2", "H2O + 9-BBN → C8H15BO + H2"],
  ["Cu + Zn -> Cu0.63Zn0.37", "63 Cu + 37 Zn → 100 Cu0.63Zn0.37"],
  [
    "Cu + Zn -> Cu0.00000000000000000001Zn",
    `Cu + ${10n ** 20n} Zn → ${10n ** 20n} Cu0.00000000000000000001Zn`,
  ],
  ["4S + 5O2 -> 2SO2 + 2SO3", "4 S + 5 O2 → 2 SO2 + 2 SO3"],
])("%s", async (text, expected) => {
  expect(await balanced(text)).toBe(expected);
  expect(await balanced(expected)).toBe(expected);
});

test.each([
  ["KClO3 -> KCl", 0, /^O is only on the reactant side/],
  ["K -> K+", 5, /charge is only on the product side/],
  ["CaCO3 + O2 -> CaO + CO2", 8, /^O2 needs coefficient 0/],
  ["H2O2 -> H2O + O2 + H2O3 + Ne + H2", 26, /^Ne is only on/],
  ["CO + O2 + O3 -> CO", 5, /^O2 and O3 need coefficient 0/],
  ["SO3 + O2 -> SO2", 6, /^O2 belongs on the other side/],
  ["SO2 -> SO3", 0, /no coefficients that conserve S and O together/],
  ["S + O2", 0, /no arrow/],
  ["S -> SO -> SO2", 8, /more than one arrow/],
  ["S + O2 ->", 8, /product is missing/],
  ["S + 0 O2 -> SO2", 4, /above 0/],
  ["Mg(OH2 + HCl -> MgCl2", 2, /never closed/],
  ["H2+.5O2=H2O", 3, /full stop/],
  ["H2 + .5 O2 = H2O", 5, /full stop/],
  ["2Al + 1 1/2 O2 -> Al2O3", 8, /Two numbers/],
  ["1 500 Al -> Al2", 2, /Two numbers/],
  ["1 ½CaSO4·2H2O -> CaSO4 + H2O", 2, /Two numbers/],
  ["S2-->S+e-", 1, /a charge or a count/],
  ["Se2-->Se8+e-", 2, /a charge or a count/],
  ["S+O2-->SO2+Ne", 11, /^Ne is only on/],
  ["S + O2 -> SO2 + heat", 16, /not a species/],
  ["S + O2 -> SO2 + 297 kJ", 20, /not a species/],
  ["hv -> M", 0, /nothing to balance/],
  [`${"H + ".repeat(MOST_SPECIES)}H -> H2`, 4 * MOST_SPECIES, /at most/],
])("%s is refused at %i", (text, start, cause) => {
  expect(outcome(text)).toMatchObject({ place: { text, start }, cause: expect.stringMatching(cause) });
});

test.each([
  ["K + Br2 -> kbr", ["K + Br2 -> KBr"]],
  ["S8 + e- -> S2-", ["S8 + e- -> S^2-", "S8 + e- -> S2^-"]],
  ["CaO + SiO2 = 2CaO·SiO2", ["CaO + SiO2 = 2 CaO·SiO2", "CaO + SiO2 = (CaO)2·SiO2"]],
])("%s offers whole equations", (text, spellings) => expect(outcome(text).spellings).toEqual(spellings));

test("any text gives coefficients or a refusal with a place", () => {
  const piece = fc.constantFrom(..."HOe+-=>20 ()^.·½#↑", "O2-", "Fe", "->", " + ", "hv", "(aq)");
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1, maxLength: 10 }), (text) => {
      const result = outcome(text);
      return Array.isArray(result)
        ? result.every((n) => n > 0)
        : result.place.text === text && result.place.end <= text.length;
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
