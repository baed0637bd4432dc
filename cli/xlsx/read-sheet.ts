import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/table/address";
import type { Cell, Sheet } from "../../src/table/cell";
import { columnOf } from "./references";
import { decodeText, isTrue, walkXml, type Attributes, type XmlVisitor } from "./xml";
import { Damaged } from "./zip";

/** What a sheet's cells refer to in the rest of the workbook. */
export interface Lookups {
  strings: string[];
  dateStyles: boolean[];
  /** The serial number of the workbook's day 0. */
  firstDay: number;
  mayHoldPlaceholders: boolean;
}

const DAY = 86_400_000;
const DAY_0 = Date.UTC(1899, 11, 30);

/** Joins the text of a value or of a rich string's runs, leaving out phonetic guides. */
export class TextCollector {
  private text: string | undefined;
  private isInText = false;
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
    this.isInText = (name === "t" || name === "v") && !this.isPhonetic;
    if (this.isInText) this.text ??= "";
  }

  add(text: string): void {
    if (this.isInText) this.text += text;
  }

  close(name: string): void {
    this.isInText = false;
    if (name === "rPh") this.isPhonetic = false;
  }

  /** The text since the last call, or undefined if there was no element for it. */
  take(): string | undefined {
    const { text } = this;
    this.text = undefined;
    return text?.includes("_x") ? decodeText(text) : text;
  }
}

function isoDateSerial(text: string): number {
  const dated = /^\d{4}-/.test(text) ? text : `1899-12-30T${text.replace("T", "")}`;
  return (Date.parse(/T[\d:.]+$/.test(dated) ? `${dated}Z` : dated) - DAY_0) / DAY;
}

class SheetReader implements XmlVisitor {
  readonly rows: (Cell[] | undefined)[] = [];
  firstHiddenRow = Infinity;
  /** The formula cells, for as long as each has given 0. */
  zeroFormulas: [Cell[], number][] | undefined = [];
  private readonly collector = new TextCollector();
  private isInData = false;
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;

  constructor(
    private readonly name: string,
    private readonly lookups: Lookups,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (!this.isInData) this.isInData = name === "sheetData";
    else if (name === "c") {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.hasFormula = false;
    } else if (name === "row") {
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
      if (isTrue(attributes.hidden)) this.firstHiddenRow = Math.min(this.firstHiddenRow, this.row);
    } else if (name === "f") this.hasFormula = true;
    else this.collector.open(name);
  }

  text(text: string): void {
    this.collector.add(text);
  }

  close(name: string): void {
    if (name === "c" && this.isInData) this.store(this.value(this.collector.take()));
    else if (name === "sheetData") this.isInData = false;
    else this.collector.close(name);
  }

  private damaged(): never {
    throw new Damaged(`a cell in row ${this.row + 1} of ${this.name} cannot be read`);
  }

  private store(value: Cell): void {
    if (value === undefined) return;
    const { row, column } = this;
    if (!Number.isInteger(row) || row < 0 || row >= SHEET_ROWS || column < 0 || column >= SHEET_COLUMNS)
      this.damaged();
    const cells = (this.rows[row] ??= []);
    cells[column] = value;
    if (this.hasFormula && value === 0) this.zeroFormulas?.push([cells, column]);
    else if (this.hasFormula) this.zeroFormulas = undefined;
  }

  private value(text: string | undefined): Cell {
    const { t: type, s: style = 0 } = this.cell;
    if (text !== undefined && (type === "str" || type === "inlineStr")) return text;
    if (!text?.trim()) return this.hasFormula ? { kind: "unsaved" } : undefined;
    if (type === "s") return this.lookups.strings[Number(text)] ?? this.damaged();
    if (type === "b") return isTrue(text.trim());
    if (type === "e") return { kind: "error", text };
    const number = type === "d" ? isoDateSerial(text) : Number(text);
    if (!Number.isFinite(number)) return { kind: "error", text: "#NUM!" };
    if (type === "d") return { kind: "date", serial: number };
    return this.lookups.dateStyles[Number(style)]
      ? { kind: "date", serial: number + this.lookups.firstDay }
      : number;
  }
}

export function readSheet(name: string, xml: Uint8Array, lookups: Lookups): Sheet {
  const reader = new SheetReader(name, lookups);
  walkXml(xml, `the sheet ${name}`, reader);
  if (lookups.mayHoldPlaceholders) {
    for (const [cells, column] of reader.zeroFormulas ?? []) cells[column] = { kind: "unsaved" };
  }
  return { name, rows: reader.rows, hasHiddenRows: reader.firstHiddenRow < reader.rows.length };
}
