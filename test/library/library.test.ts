import { readFileSync } from "node:fs";
import * as chemsheet from "../../library";

test("isotopes and equations with several answers need no waiting", () => {
  expect(chemsheet.molarMass("D2O")).toBeCloseTo(2 * 2.0141 + 15.999, 3);
  expect(chemsheet.exactMass("CH4")).toBeCloseTo(16.0313, 4);
  expect(chemsheet.isotopePattern("Br2").map(({ nominal }) => nominal)).toEqual([158, 160, 162]);
  expect(chemsheet.balance("C + O2 + hv = CO + CO2")).toMatchObject({
    isUnique: false,
    species: [
      { formula: "C", side: "reactant", coefficient: 3n },
      { formula: "O2", side: "reactant", coefficient: 2n },
      { formula: "CO", side: "product", coefficient: 2n },
      { formula: "CO2", side: "product", coefficient: 1n },
    ],
  });
});

test("formulas are normalised and analysed, or refused", () => {
  expect(chemsheet.normalFormula("EtOH")).toBe("C2H6O");
  expect(chemsheet.composition("CH4").map(({ label, atomPercent }) => [label, atomPercent])).toEqual([
    ["C", 20],
    ["H", 80],
  ]);
  expect(() => chemsheet.molarMass("O2-")).toThrow(chemsheet.Refusal);
});

test("a route gives its costs, or its problems", () => {
  const materials = [
    ["Compound", "MW", "€/kg"],
    ["Acid", 100, 0],
    ["Ester", 125],
  ];
  const route = (name) => [
    ["Step", "Compound", "Equiv", "OPEX"],
    [1, name, 1],
    [1, "Ester", 0.5, 3],
  ];
  expect(chemsheet.costRoute(materials, route("Acid")).costs).toEqual({
    product: "Ester",
    currency: "€",
    rmc: 0,
    cost: 3,
    pmi: 1.6,
    purchases: [{ compound: "Acid", kg: 1.6, cost: 0 }],
  });
  const { costs, problems } = chemsheet.costRoute(materials, route("Acd"));
  expect([costs, problems.map(chemsheet.describeProblem)]).toEqual([
    undefined,
    [expect.stringMatching(/^Route!B2.*"Acid"/)],
  ]);
});

test("a workbook gives a result for each route", () => {
  const results = chemsheet.costWorkbook(readFileSync("examples/lidocaine.xlsx"));
  expect(results.map(({ route, costs }) => [route, costs.product])).toEqual([
    ["Linear route", "Lidocaine"],
    ["Convergent route", "Lidocaine"],
  ]);
});
