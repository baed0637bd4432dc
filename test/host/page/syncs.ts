import { ExcelError } from "../excel/excel-error";
import { book } from "./grid";

/** Counts the add-in's syncs, and lets a test interfere with them. */
export class Syncs {
  count = 0;
  largestRequest = 0;
  isEditing = false;
  readonly failures = new Map<number, number>();
  readonly hooks = new Map<number, number>();

  /** Gives the share of this sync's actions to do before it fails, if it is to fail. */
  async begin(bytes: number): Promise<number | undefined> {
    const number = ++this.count;
    this.largestRequest = Math.max(this.largestRequest, bytes);
    const hook = this.hooks.get(number);
    if (hook !== undefined) await window.runHook(hook);
    if (this.isEditing || book.isCellEditing()) {
      throw new ExcelError("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    }
    return this.failures.get(number);
  }
}
