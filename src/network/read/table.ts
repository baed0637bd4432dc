import { quote, Refusal } from "../../problem";
import { isEmpty, isMarked, type Cell } from "../../table/cell";
import { tidy } from "../../table/text";
import { readNumber } from "../expression/tokenise";
import { MOST_PARTICIPANTS } from "../limits";
import type { Finding } from "../network";
import { FIELDS, isBlankOrZero, type Rows, type TableHeader } from "./cells";
import { noting, numberField, openLimits, readSides, type Formula, type Statement } from "./entry";

/** A cell as text, refused where it holds an error or a date. */
export function plainText(cell: Cell): string {
  if (!isMarked(cell)) return isEmpty(cell) ? "" : String(cell);
  const shown = cell.kind === "error" ? cell.text : cell.kind === "date" ? "a date" : "no value";
  throw new Refusal({ cause: `The cell holds ${shown}.`, mend: "Mend that cell first." });
}

/** `2 H` or `2H` as `H + H`. A longer number must be followed by a space, since `13CO` is one name. */
function withoutCount(typed: string): string[] {
  const [, spaced, joined, name] = /^(?:([1-9]\d*) |([1-9])(?=\p{Lu}|e-))?(.*)/u.exec(typed)!;
  return new Array<string>(Math.min(Number(spaced ?? joined ?? 1), MOST_PARTICIPANTS + 1)).fill(name);
}

function readReaction(cell: Cell) {
  const text = tidy(plainText(cell));
  if (/<[-=]|[⇌⇄↔]/.test(text)) {
    const mend = "Give each direction its own row and rate, with ->.";
    throw new Refusal({ cause: `${quote(text)} runs both ways.`, mend });
  }
  const { reactants, products } = readSides(text.replace(/ -->|=>|[→⟶]| = /g, " -> "));
  return { reactants: reactants.flatMap(withoutCount), products: products.flatMap(withoutCount) };
}

function readRate(cell: Cell): Formula {
  const text = tidy(plainText(cell)).replaceAll("−", "-");
  if (text === "" || typeof cell === "boolean") {
    throw new Refusal({ cause: "The reaction has no Rate.", mend: "Give a number or an expression." });
  }
  if (/^(auto$|photo\s*(,|$))/i.test(text)) return { kind: "supplied" };
  const value = readNumber(text);
  return value === undefined ? { kind: "expression", text } : { kind: "number", value };
}

function readLimit(cell: Cell, name: string): number {
  const text = isBlankOrZero(cell) ? "" : plainText(cell).trim();
  return /^(none|)$/i.test(text) ? 0 : numberField(text, name, "Give a temperature in K, or leave it blank.");
}

/** The reactions below the header of a `Reaction, Rate` table. */
export function* readTable(rows: Rows, header: TableHeader, findings: Finding[]): Iterable<Statement> {
  if (header.repeated) {
    throw new Refusal({ cause: `Two columns are headed ${quote(header.repeated)}.`, mend: "Rename one." });
  }
  const [reactionColumn, rateColumn, lowColumn, highColumn] = FIELDS.map(
    (field) => header.columns.get(field) ?? -1,
  );
  for (const [row, cells = []] of rows.entries()) {
    if (row <= header.row || [reactionColumn, rateColumn].every((at) => isBlankOrZero(cells[at]))) continue;
    if (/^\s*(!|#(\s|#|$))/.test(String(cells[reactionColumn]))) continue;
    const read = <Result>(column: number, reader: (cell: Cell) => Result) =>
      noting(findings, { row, column }, () => reader(cells[column]));
    const sides = read(reactionColumn, (cell) => readReaction(isBlankOrZero(cell) ? "" : cell));
    const formula = sides && read(rateColumn, readRate);
    const low = read(lowColumn, (cell) => readLimit(cell, "Tmin"));
    const limits = read(highColumn, (cell) => openLimits(low ?? 0, readLimit(cell, "Tmax")));
    if (!sides || !formula || !limits) continue;
    const origin = { row, column: reactionColumn };
    yield { ...sides, ranges: [{ limits, formula }], outside: "zero", origin, rateColumn };
  }
}
