import type { Sheet } from "./cell";
import { cellText } from "./text";

/** A title and notes may stand above the header, but not more than this many rows of them. */
export const DEEPEST_HEADER = 200;

export interface Heading {
  column: number;
  /** As typed, tidied. */
  text: string;
  /** In lower case, without spaces, stops or the unit. */
  name: string;
  /** What stood in brackets or after a comma, without spaces; `%` for a trailing percent sign. */
  unit: string;
}

/** Which field a heading names. A lower rank wins where two headings name one field. */
export type Recogniser<Field> = (heading: Heading) => { field: Field; rank: number } | undefined;

export interface Header<Field> {
  row: number;
  /** Each field's headings, best first. */
  candidates: Map<Field, (Heading & { rank: number })[]>;
  unknown: Heading[];
}

const LONGEST_HEADING = 80;

export function readHeading(text: string, column: number): Heading {
  const parts = /^(.+?) ?(?:[([](.*)[)\]]|, (.*)| \/ (\S+[/ -]\S+)|(%))[:*]?$/.exec(text);
  const name = (parts?.[1] ?? text).toLowerCase().replace(/ per /g, "/");
  const unit = (parts?.slice(2).find(Boolean) ?? "").replace(/(?:^| )per /gi, "/");
  return { column, text, name: name.replace(/[\s._:*]/g, ""), unit: unit.replace(/\s/g, "") };
}

function readHeader<Field>(sheet: Sheet, row: number, recognise: Recogniser<Field>): Header<Field> {
  const header: Header<Field> = { row, candidates: new Map(), unknown: [] };
  sheet.rows[row]?.forEach((cell, column) => {
    if (typeof cell !== "string" || cell.length > LONGEST_HEADING) return;
    const heading = readHeading(cellText(cell), column);
    const known = recognise(heading);
    if (!known) return void header.unknown.push(heading);
    const rivals = [...(header.candidates.get(known.field) ?? []), { ...heading, rank: known.rank }];
    header.candidates.set(
      known.field,
      rivals.sort((a, b) => a.rank - b.rank),
    );
  });
  return header;
}

/** The first row that is a whole header; failing that, the row that names the most fields. */
export function findHeader<Field>(
  sheet: Sheet,
  recognise: Recogniser<Field>,
  isWhole: (fields: ReadonlyMap<Field, unknown>) => boolean,
): Header<Field> {
  let best = readHeader(sheet, 0, recognise);
  for (let row = 1; row < Math.min(sheet.rows.length, DEEPEST_HEADER) && !isWhole(best.candidates); row++) {
    const header = readHeader(sheet, row, recognise);
    if (isWhole(header.candidates) || header.candidates.size > best.candidates.size) best = header;
  }
  return best;
}
