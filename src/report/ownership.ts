import type { Area, Position } from "../table/address";
import { isEmpty, type Sheet } from "../table/cell";
import type { PlannedCell } from "./plan";

/*
 * Each row that we write ends in a hidden tag with a character for every column before it. The tag moves
 * with its row, so that a later run knows our cells from the user's, whatever rows were inserted since.
 */
const TAG = "Chemsheet row ";
const FILLED = "x";
const STYLED = "o";
const NOT_OURS = "-";

export function isFilled(cell: PlannedCell | undefined): boolean {
  return cell !== undefined && (cell.value !== null || cell.formula !== undefined);
}

export function rowTag(cells: (PlannedCell | undefined)[], tagColumn: number): PlannedCell {
  let mask = "";
  for (let column = 0; column < tagColumn; column++) {
    mask += isFilled(cells[column]) ? FILLED : cells[column] ? STYLED : NOT_OURS;
  }
  return { value: TAG + mask };
}

/** Whose cells are whose on a sheet that we wrote before. */
export interface Ownership {
  users: Position[];
  /** Our cells first and the tags last, so that a failed run never leaves a cell without its tag. */
  ours: Area[];
  /** The row after our last. */
  end: number;
}

/** Joins runs of cells into the rectangles that they form with the runs above. */
class Rectangles {
  readonly areas: Area[] = [];
  private readonly latest = new Map<string, Area>();

  add(row: number, column: number, columns: number): void {
    const key = `${column} ${columns}`;
    const above = this.latest.get(key);
    if (above && above.row + above.rows === row) return void above.rows++;
    const area = { row, column, rows: 1, columns };
    this.latest.set(key, area);
    this.areas.push(area);
  }
}

/** Undefined where columns were inserted or deleted, since the tags then point at the wrong cells. */
export function readOwnership(sheet: Sheet, marker?: Position): Ownership | undefined {
  const users: Position[] = [];
  const [cells, tags] = [new Rectangles(), new Rectangles()];
  let end = 0;
  for (let row = 0; row < sheet.rows.length; row++) {
    const values = sheet.rows[row] ?? [];
    const tagColumn = values.findIndex((cell) => typeof cell === "string" && cell.startsWith(TAG));
    const mask = tagColumn < 0 ? [] : [...String(values[tagColumn]).slice(TAG.length)];
    if (tagColumn >= 0 && mask.length !== tagColumn) return undefined;
    values.forEach((cell, column) => {
      const isMarker = row === marker?.row && column === marker.column;
      if (isEmpty(cell) || column === tagColumn || (mask[column] === FILLED && !isMarker)) return;
      // The marker is written over but never cleared, so that a failed run leaves the sheet known as ours.
      if (column < mask.length) mask[column] = NOT_OURS;
      if (!isMarker) users.push({ row, column });
    });
    if (tagColumn < 0) continue;
    for (const run of mask.join("").matchAll(new RegExp(`[^${NOT_OURS}]+`, "g")))
      cells.add(row, run.index, run[0].length);
    tags.add(row, tagColumn, 1);
    end = row + 1;
  }
  return { users, ours: [...cells.areas, ...tags.areas], end };
}
