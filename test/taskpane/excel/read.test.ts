import { describeWith } from "../../tools/find";
import { open } from "./open";

const table = (rows: number, columns: number, cell: (row: number, column: number) => string | number) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));

describeWith("chromium")("readSheets", () => {
  test("reads every kind of cell from A1, in three syncs", async () => {
    const error = { kind: "error", text: "#N/A" } as const;
    const date = { kind: "date", serial: 45_000 } as const;
    const book = await open([
      { name: "Empty", rows: [] },
      {
        name: "Bob's route",
        rows: [
          [],
          [null, " a ", "007", 1.5, true],
          [null, error, "#N/A", date, 0],
          [null, { formula: '=""' }, null, { formula: "=1/0" }, { formula: "=D2*2" }],
        ],
      },
      { name: "Hidden rows", rows: [[1], [2]], hasHiddenRows: true },
    ]);
    await book.select("Bob's route", "A1");
    expect(await book.act("readSheets")).toEqual({
      activeSheet: "Bob's route",
      sheets: [
        { name: "Empty", rows: [] },
        {
          name: "Bob's route",
          rows: [
            null,
            [null, " a ", "007", 1.5, true],
            [null, error, "#N/A", date, 0],
            [null, "", null, { kind: "error", text: "#DIV/0!" }, 3],
          ],
        },
        { name: "Hidden rows", rows: [[1], [2]], hasHiddenRows: true },
      ],
    });
    expect(await book.syncCount()).toBe(3);
    expect(book.errors).toEqual([]);
  });

  test.each([
    ["many cells", table(17_000, 10, (row, column) => row * 10 + column + 1 / 3)],
    ["long texts", table(300, 1, (row) => `${row}`.padEnd(30_000, "é"))],
  ])("reads all of a sheet that is over the payload limit by its %s", async (_, rows) => {
    const book = await open([
      { name: "Shown", rows: [] },
      { name: "Large", rows },
    ]);
    const { sheets } = await book.act("readSheets");
    expect(JSON.stringify(sheets[1].rows) === JSON.stringify(rows)).toBe(true);
    expect(await book.syncCount()).toBeGreaterThan(3);
  });

  test("reads only the top of a large sheet that is not wanted, and all of a small one", async () => {
    const headed = (name: string, rows: number) => ({
      name,
      rows: table(rows, 10, (row) => (row === 0 ? name : row)),
    });
    const book = await open([headed("Log", 8100), headed("Materials", 8100), headed("Small", 300)]);
    const { sheets } = await book.act("readWanting", "Materials");
    expect(sheets.map(({ rows }) => rows.length)).toEqual([200, 8100, 300]);
  });

  test("refuses when a row is inserted mid-read, in edit mode, and when any sync fails", async () => {
    const book = await open([{ name: "Route", rows: [["a"], ["b"]] }]);
    await book.beforeSync(3, () => book.insertRows("Route", "A2"));
    await expect(book.act("readSheets")).rejects.toThrow(/^Refused: Route: The sheet changed/);
    for (const nth of [1, 2, 3]) {
      await book.failSync(nth);
      await expect(book.act("readSheets")).rejects.toThrow(/^Refused: .*GeneralException.*Try again/);
    }
    await book.editMode();
    await expect(book.act("readSheets")).rejects.toThrow(/^Refused: A cell is being edited. Press Enter/);
    await book.editMode(false);
    expect((await book.act("readSheets")).sheets[0].rows).toEqual([["a"], [null], ["b"]]);
  });
});
