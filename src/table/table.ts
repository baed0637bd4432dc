import { quote, type Problem } from "../problem";
import { isMarked, type Cell, type Sheet } from "./cell";
import { sameCurrency } from "./currency";
import { provenMark, readNumberText, type DecimalMark, type NumberText } from "./number-text";
import { cellText, isBlank } from "./text";

export interface Column {
  index: number;
  /** The header as typed, tidied. */
  heading: string;
  /** What kind of number it holds; absent for text. */
  kind?: "plain" | "share" | "money";
  /** From the header's unit to ours: 1000 for a price per gram. */
  scale: number;
}

export type Fault = Pick<Problem, "cause" | "mend">;

const UNSAVED_FORMULA: Fault = {
  cause: "This formula was saved without its result.",
  mend: "Open the workbook in Excel or LibreOffice, recalculate and save it.",
};

/** A sheet with its columns known, which reads cells as text and numbers. */
export class Table<Field extends string> {
  private provenMarks?: Set<DecimalMark>;

  constructor(
    readonly sheet: Sheet,
    readonly headerRow: number,
    readonly columns: ReadonlyMap<Field, Column>,
    /** That of the header, or else of the first amount of money typed with one. */
    public currency?: string,
  ) {}

  /** The cell as it stands in the sheet. */
  raw(row: number, field: Field): Cell {
    const column = this.columns.get(field);
    return column && this.sheet.rows[row]?.[column.index];
  }

  isBlank(row: number, field: Field): boolean {
    return isBlank(this.raw(row, field)) || this.isDoubtfulZero(row, field);
  }

  /** A 0 that may be an empty cell. */
  isDoubtfulZero(row: number, field: Field): boolean {
    return this.sheet.zeroMayBeBlank === true && this.raw(row, field) === 0;
  }

  text(row: number, field: Field): string {
    return this.isBlank(row, field) ? "" : cellText(this.raw(row, field));
  }

  /** Why a cell cannot serve as a name or a label, if it cannot. */
  textFault(row: number, field: Field): Fault | undefined {
    const cell = this.raw(row, field);
    if (!isMarked(cell) || cell.kind === "date") return undefined;
    if (cell.kind === "unsaved") return UNSAVED_FORMULA;
    return { cause: `${field} is the Excel error ${cell.text}.`, mend: "Mend the formula in this cell." };
  }

  /** Whether the cell is text that starts with `#`. An Excel error is no comment, even as text. */
  isComment(row: number, field: Field): boolean {
    const cell = this.raw(row, field);
    return typeof cell === "string" && cellText(cell).startsWith("#") && !isErrorText(cellText(cell));
  }

  problem(severity: Problem["severity"], row: number, field: Field, fault: Fault): Problem {
    const cell = { row, column: this.columns.get(field)?.index ?? 0 };
    return { severity, place: { sheet: this.sheet.name, cell }, ...fault };
  }

  /** Whether a formula can take the cell's number as it stands. Text such as `1,5` has to be interpreted. */
  holdsNumber(row: number, field: Field): boolean {
    return typeof this.raw(row, field) === "number" && !this.isDoubtfulZero(row, field);
  }

  /** The number in a cell in our units, undefined for a blank, or why it is none. `subject` starts the message. */
  number(row: number, field: Field, subject: () => string): number | Fault | undefined {
    const column = this.columns.get(field);
    if (!column || this.isBlank(row, field)) return undefined;
    const cell = this.raw(row, field);
    if (typeof cell === "number") return cell * column.scale;
    if (typeof cell === "string") return this.interpret(cellText(cell), column, subject());
    if (isMarked(cell) && cell.kind === "unsaved") return UNSAVED_FORMULA;
    if (isMarked(cell) && cell.kind === "date") {
      return {
        cause: `${subject()} is a date (${cellText(cell)}).`,
        mend: "Set the cell's format to General and type the number again.",
      };
    }
    return {
      cause: `${subject()} is ${cellText(cell)}, not a number.`,
      mend: "Mend the cell, or type a number.",
    };
  }

  private interpret(text: string, column: Column, subject: string): number | Fault {
    if (column.kind === "money" && text.toLowerCase() === "free") return 0;
    const read = readNumberText(text);
    const isOtherUnit = column.scale !== 1 && /kg$/i.test(text);
    if (
      !read ||
      (read.isPercent && column.kind !== "share") ||
      (read.currency && column.kind !== "money") ||
      isOtherUnit
    ) {
      return {
        cause: `${subject} is ${quote(text)}, not a number.`,
        mend: "Type the number alone, and put any words in Notes.",
      };
    }
    this.currency ??= read.currency;
    if (read.currency && this.currency && !sameCurrency(read.currency, this.currency)) {
      return {
        cause: `${subject} is ${quote(text)}, but the prices are in ${this.currency}.`,
        mend: `Convert it to ${this.currency}.`,
      };
    }
    const value = this.settle(read, column);
    if (value !== undefined) return value * (read.isPercent ? 1 : column.scale);
    return {
      cause: `${subject} is the text ${quote(text)}, which could be ${read.readings["."]} or ${read.readings[","]}.`,
      mend: "Type it again as a number, with no thousands separator.",
    };
  }

  /** `1,250` follows the other numbers stored as text in this table, where they agree. */
  private settle(read: NumberText, column: Column): number | undefined {
    const { ".": withPoint, ",": withComma } = read.readings;
    if (withPoint === undefined || withComma === undefined || withPoint === withComma)
      return withPoint ?? withComma;
    const marks = (this.provenMarks ??= this.findProvenMarks());
    if (marks.size === 1) return marks.has(".") ? withPoint : withComma;
    // With nothing to go by, 1.325 is a decimal: only a price is ever typed as 1.325 for a thousand.
    const hasPoint = withPoint < withComma;
    const isPointSafe = this.sheet.decimalMark === "." || (column.kind !== "money" && marks.size === 0);
    return hasPoint && isPointSafe ? withPoint : undefined;
  }

  private findProvenMarks(): Set<DecimalMark> {
    const marks = new Set<DecimalMark>();
    const numeric = [...this.columns.values()].filter((column) => column.kind);
    for (let row = this.headerRow + 1; row < this.sheet.rows.length; row++) {
      for (const { index } of numeric) {
        const cell = this.sheet.rows[row]?.[index];
        const read = typeof cell === "string" && readNumberText(cellText(cell));
        const mark = read && provenMark(read);
        if (mark) marks.add(mark);
      }
    }
    return marks;
  }
}

export function isFault(read: number | Fault | undefined): read is Fault {
  return typeof read === "object";
}

function isErrorText(text: string): boolean {
  return /^#(?:N\/A|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!|NAME\?)$/.test(text);
}
