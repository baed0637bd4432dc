import { writeWorkbook } from "../../cli/xlsx/write";
import { batchDraft } from "../../src/report/batch-sheet";
import { placeComparison } from "../../src/report/comparison-sheet";
import { Placement } from "../../src/report/placement";
import type { SheetWrite } from "../../src/report/plan";
import { evaluateSheet } from "../../src/report/workbook";
import { sheetPrefix } from "../../src/table/address";
import type { Sheet } from "../../src/table/cell";
import { costsOf, type Input } from "../costing/sheets";

export function asWrite({ name, rows }: Sheet): SheetWrite {
  const planned = Array.from(rows, (cells = []) => cells.map((value) => ({ value: value ?? null })));
  return { plan: { name, rows: planned, columnWidths: [] }, isNew: true, clear: [] };
}

/** The results, comparison and batch sheets of a route. */
export function reports(input: Input): SheetWrite[] {
  const { materials, route } = input;
  const placement = new Placement([materials, route]);
  const batch = batchDraft(costsOf(input), 25);
  placeComparison(placement, [evaluateSheet({ materials, routes: [route] }, route)]);
  placement.add(batch);
  return placement.writes;
}

export function formulaCells(writes: SheetWrite[]) {
  return writes.flatMap(({ plan }, sheet) =>
    plan.rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (cell?.formula ? { sheet, row, column, cell } : [])),
    ),
  );
}

/** A costed workbook in the hands of someone without the add-in. */
export class Book {
  readonly materials: Sheet;
  readonly route: Sheet;
  readonly reports: SheetWrite[];

  constructor(input: Input) {
    ({ materials: this.materials, route: this.route } = input);
    this.reports = reports(input);
  }

  /** `row` counts from 1, as on the sheet. */
  insertRow(sheet: Sheet, row: number, cells = []): void {
    sheet.rows.splice(row - 1, 0, cells);
    this.moveReferences(sheet, (old) => (old >= row ? old + 1 : old));
  }

  deleteRow(sheet: Sheet, row: number): void {
    sheet.rows.splice(row - 1, 1);
    this.moveReferences(sheet, (old) => (old === row ? "#REF!" : old > row ? old - 1 : old));
  }

  /** By cutting and inserting, so that references follow the rows. Sorting leaves them where they are. */
  swapRows(sheet: Sheet, first: number, second: number): void {
    [sheet.rows[first - 1], sheet.rows[second - 1]] = [sheet.rows[second - 1], sheet.rows[first - 1]];
    this.moveReferences(sheet, (old) => (old === first ? second : old === second ? first : old));
  }

  /** With every saved result spoilt, so that only a recalculation can give the right ones. */
  bytes(): Uint8Array {
    for (const { cell } of formulaCells(this.reports)) cell.value = -1;
    return writeWorkbook(undefined, [asWrite(this.materials), asWrite(this.route), ...this.reports]);
  }

  private moveReferences({ name }: Sheet, move: (row: number) => number | string): void {
    for (const { cell } of formulaCells(this.reports)) {
      cell.formula = cell.formula.replace(
        /"[^"]*"|('(?:[^']|'')+'!)([$A-Z\d:]+)/g,
        (whole, prefix, address) => {
          if (prefix !== sheetPrefix(name)) return whole;
          const moved = address.replace(/\d+/g, (row) => move(Number(row)));
          return moved.includes("#REF!") ? "#REF!" : prefix + moved;
        },
      );
    }
  }
}
