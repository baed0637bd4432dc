import { describeWith } from "../../tools/find";
import { open } from "./open";

const ALL = ["MOLARMASS", "BALANCE", "RMC"];
const SHEETS = [{ name: "Mine", rows: [["kept"]] }];

describeWith("chromium")("enableShortNames", () => {
  test.each(["work", "semicolons"] as const)(
    "adds working names, once, with LAMBDA set to %s",
    async (lambdas) => {
      const book = await open(SHEETS, { lambdas });
      expect(await book.act("enableShortNames")).toEqual({ added: ALL, problems: [] });
      expect(await book.act("enableShortNames")).toEqual({ added: [], problems: [] });
      expect(await book.sheetNames()).toEqual(["Mine"]);
      expect(await book.formulas("Mine")).toEqual([["kept"]]);
      await book.type("Mine", "A2", '=MOLARMASS("CO2")');
      await book.type("Mine", "A3", '=BALANCE("N2 + H2 = NH3")');
      await book.type("Mine", "A4", '=BALANCE("N2 + H2 = NH3","no such method")');
      expect((await book.values("Mine", "A2:A4")).flat()).toEqual([
        expect.closeTo(44.009, 2),
        "N2 + 3 H2 → 2 NH3",
        "#VALUE!",
      ]);
      expect(book.errors).toEqual([]);
    },
  );

  test.each([
    ["unknown", /gave #NAME\? when tried/],
    ["rejected", /need LAMBDA/],
  ] as const)("leaves no name where LAMBDA is %s", async (lambdas, cause) => {
    const book = await open(SHEETS, { lambdas });
    expect(await book.act("enableShortNames")).toEqual({
      added: [],
      problems: ALL.map((name) => ({
        severity: "warning",
        cause: expect.stringMatching(cause),
        mend: expect.stringContaining(`=CHEM.${name}(`),
      })),
    });
    expect([await book.names(), await book.sheetNames()]).toEqual([[], ["Mine"]]);
  });

  test("keeps the user's own name, in any case, and changes nothing in a protected workbook", async () => {
    const book = await open(SHEETS);
    await book.addName("Balance", "=Mine!$A$1");
    await book.protectWorkbook();
    await expect(book.act("enableShortNames")).rejects.toThrow(/^Refused: .*Protect Workbook/);
    expect(await book.names()).toHaveLength(1);
    await book.protectWorkbook(false);
    const { added, problems } = await book.act("enableShortNames");
    expect(added).toEqual(["MOLARMASS", "RMC"]);
    expect(problems).toMatchObject([{ cause: expect.stringContaining("its own name BALANCE") }]);
    expect((await book.names())[0]).toEqual({ name: "Balance", formula: "=Mine!$A$1" });
  });

  test("takes back untried names on the run after any sync has failed", async () => {
    const book = await open(SHEETS, { lambdas: "unknown" });
    await book.act("enableShortNames");
    const syncs = await book.syncCount();
    for (let nth = 1; nth <= syncs; nth++) {
      await book.failSync(nth, 0.7);
      await expect(book.act("enableShortNames")).rejects.toThrow(/^Refused: /);
      await book.act("enableShortNames");
      expect([nth, await book.names(), await book.sheetNames()]).toEqual([nth, [], ["Mine"]]);
    }
  });
});
