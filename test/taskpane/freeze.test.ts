import { addInFormulaTest } from "../../src/report/add-in-formulas";
import { openWorkbook } from "../host/harness";
import { describeWith } from "../tools/find";
import { click, handRoute, paneText } from "./pane";

test.each([
  ['=2*chem.molarmass("H2O")', true],
  ["=_xldudf_CHEM_RMC(A:D,F:H)", true],
  ["=Doubled(A1)", true],
  ["=SUM(B2#)", true],
  ['="CHEM.RMC("&A1', false],
  ["=BIOCHEM.MASS(A1)", false],
  ["='Doubled'!A1+Doubled!A1+Table1[Doubled]", false],
  ["=Rate*IFERROR(A1,#N/A)", false],
])("%s needs the add-in: %s", (formula, needs) => {
  const names = [
    { name: "Doubled", formula: "=LAMBDA(x,2*MOLARMASS(x))" },
    { name: "MOLARMASS", formula: "=LAMBDA(x,CHEM.MOLARMASS(x))" },
    { name: "Rate", formula: "=Sheet1!$A$1" },
  ];
  expect(addInFormulaTest(names)(formula)).toBe(needs);
});

describeWith("chromium")("Freeze for sharing", () => {
  test("copies the sheet with our formulas and their spills as values, and leaves the original", async () => {
    const sheets = handRoute();
    sheets[0].rows[1][0] = sheets[1].rows[1][1] = "=1+1";
    const book = await openWorkbook([...sheets, { name: "Sums", rows: [] }]);
    await click(book, "Enable short names");
    const typed = {
      A1: '=MOLARMASS("H2O")',
      B1: "=A1*2",
      C1: '=CHEM.MOLARMASS("Xx")',
      A3: "=CHEM.BATCH(Materials!A1:D6,Route!A1:F7,20)",
    };
    for (const [cell, formula] of Object.entries(typed)) await book.type("Sums", cell, formula);
    await book.select("Sums", "A1");
    const [formulas, values] = [await book.formulas("Sums"), await book.values("Sums")];

    await click(book, "Freeze for sharing");
    expect(await paneText(book)).toContain(
      'Wrote the sheet "Sums frozen", with 3 formulas turned to values.',
    );
    expect(await book.formulas("Sums")).toEqual(formulas);
    expect(await book.values("Sums frozen")).toEqual(values);
    expect((await book.formulas("Sums frozen", "A1:B1"))[0]).toEqual([expect.closeTo(18.015, 9), "=A1*2"]);
    await book.type("Materials", "D2", 99);
    expect((await book.values("Sums frozen", "A4:D4"))[0]).toEqual(["=1+1", 40, "", 400]);

    await click(book, "Freeze for sharing");
    expect(await paneText(book)).toContain("nothing to freeze");
  });
});
