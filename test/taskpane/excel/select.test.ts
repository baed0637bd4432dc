import { describeWith } from "../../tools/find";
import { open } from "./open";

describeWith("chromium")("selectCell", () => {
  test("goes to the cell, unhides its sheet, and explains when it cannot", async () => {
    const book = await open(["Materials", "Bob's route", "Hidden"].map((name) => ({ name, rows: [] })));
    await book.act("selectCell", { sheet: "Bob's route", cell: { row: 6, column: 2 } });
    expect(await book.selection()).toEqual({ sheet: "Bob's route", address: "C7" });
    await book.act("selectCell", { sheet: "Materials" });
    expect((await book.selection()).sheet).toBe("Materials");

    const hidden = { sheet: "Hidden", cell: { row: 1, column: 1 } };
    await book.hideSheet("Hidden");
    await book.protectWorkbook();
    await expect(book.act("selectCell", hidden)).rejects.toThrow(
      /^Refused: .*protected.*hidden sheet "Hidden"/,
    );
    await book.protectWorkbook(false);
    await book.act("selectCell", hidden);
    expect(await book.selection()).toEqual({ sheet: "Hidden", address: "B2" });

    await expect(book.act("selectCell", { sheet: "Gone" })).rejects.toThrow(/^Refused: .*no longer.*"Gone"/);
    expect(book.errors).toEqual([]);
  });
});
