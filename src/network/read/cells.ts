import { isEmpty, type Cell } from "../../table/cell";
import { findHeader, type Heading } from "../../table/header";
import { MOST_LINES } from "../limits";

export type Rows = (Cell[] | undefined)[];

export const FIELDS = ["reaction", "rate", "tmin", "tmax"] as const;
type Field = (typeof FIELDS)[number];

export interface TableHeader {
  row: number;
  columns: Map<Field, number>;
  /** A field that two columns name. */
  repeated?: string;
}

/** Desktop Excel passes an empty cell as 0. */
export function isBlankOrZero(cell: Cell): boolean {
  return isEmpty(cell) || cell === 0 || (typeof cell === "string" && cell.trim() === "");
}

function recognise({ name }: Heading) {
  const field = FIELDS.find((each) => each === name);
  return field && { field, rank: 0 };
}

/** The header of a `Reaction, Rate` table, if the rows have one. */
export function findTableHeader(rows: Rows): TableHeader | undefined {
  const isWhole = (fields: ReadonlyMap<Field, unknown>) => fields.has("reaction") && fields.has("rate");
  const { row, candidates } = findHeader({ name: "", rows }, recognise, isWhole);
  if (!isWhole(candidates)) return undefined;
  // A result that spills beside the table may have a Reaction column too.
  const [{ column: rate }] = candidates.get("rate")!;
  const reactions = candidates.get("reaction")!;
  candidates.set("reaction", [reactions.filter(({ column }) => column < rate).at(-1) ?? reactions[0]]);
  const columns = new Map(Array.from(candidates, ([field, [{ column }]]) => [field, column]));
  return { row, columns, repeated: [...candidates.values()].find((rivals) => rivals.length > 1)?.[0].text };
}

/** The columns in which any cell holds something. */
export function usedColumns(rows: Rows): number[] {
  const used = new Set<number>();
  rows.forEach((cells) => cells?.forEach((cell, column) => isBlankOrZero(cell) || used.add(column)));
  return [...used];
}

const NETWORK_LINE =
  /^(!|@(format|var):|VARIABLES\{|\d+:\w+:|[^ ,]*(,[^ ,]*){6}|.{90} *-?\d\S* +-?\d)|->[^[;]*(\[[^\]]*\] |;)/;

/** The network on a sheet, if it has one: a table, or the lines in its first column, whatever stands beside them. */
export function networkRows(rows: Rows): Rows | undefined {
  if (findTableHeader(rows)) return rows;
  const first = usedColumns(rows).reduce((a, b) => Math.min(a, b), Infinity);
  const isLine = (cell: Cell) => typeof cell === "string" && NETWORK_LINE.test(cell.slice(0, 200));
  return rows.some((cells) => isLine(cells?.[first]))
    ? rows.map((cells) => cells?.slice(0, first + 1))
    : undefined;
}

/** A file's lines, without the empty one that its last line break leaves. It stops one past the limit. */
export function splitLines(text: string): string[] {
  return text.replace(/^\ufeff|(\r\n|[\r\n])$/g, "").split(/\r\n|[\r\n\u2028\u2029]/, MOST_LINES + 1);
}
