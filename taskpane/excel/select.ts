import { quote, Refusal, type SheetPlace } from "../../src/problem";
import { protectedWorkbook, rangeOf, runInExcel } from "./run";

/** Shows the place, unhiding its sheet if need be: Excel cannot go to a hidden one. */
export function selectCell({ sheet: name, cell }: SheetPlace): Promise<void> {
  return runInExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name).load("visibility");
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (sheet.isNullObject) {
      throw new Refusal({
        cause: `There is no longer a sheet named ${quote(name)}.`,
        mend: "Run the check again to bring the list up to date.",
      });
    }
    if (sheet.visibility !== "Visible") {
      if (protection.protected) throw protectedWorkbook(`show the hidden sheet ${quote(name)}`);
      sheet.visibility = "Visible";
    }
    sheet.activate();
    if (cell) rangeOf(sheet, { ...cell, rows: 1, columns: 1 }).select();
    await context.sync();
  });
}
