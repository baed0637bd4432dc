import { withData } from "../../lazy-data";
import { Refusal } from "../../problem";
import type { Cell } from "../../table/cell";
import type { Finding, Network } from "../network";
import { assemble } from "./assemble";
import { findTableHeader, isBlankOrZero, splitLines, usedColumns, type Rows } from "./cells";
import { noting, type Line, type Statement } from "./entry";
import { readFunctionFile, startsFunctionFile } from "./function-file";
import { readLines } from "./lines";
import { checkCharacters, checkLines, withinLimits } from "./size";
import { plainText, readTable } from "./table";

function textLines(text: string, isInFunctionFile?: boolean): Line[] {
  checkCharacters(text.length);
  const lines = splitLines(text);
  checkLines(lines.length);
  return lines.map((line, row) => ({ text: line, origin: { row, column: 0, isInFunctionFile } }));
}

/** A cell may hold several lines. Blank rows count for nothing, so that a whole column can be given. */
function cellLines(rows: Rows, column: number, findings: Finding[], first = 0): Line[] {
  const lines: Line[] = [];
  rows.forEach((cells, row) => {
    if (row < first || isBlankOrZero(cells?.[column])) return;
    const origin = { row, column };
    for (const text of splitLines(noting(findings, origin, () => plainText(cells![column])) ?? "")) {
      checkLines(lines.push({ text, origin }));
    }
  });
  return lines;
}

function build(
  statements: Iterable<Statement>,
  functionLines: Line[],
  findings: Finding[],
  isTable: boolean,
): Network {
  const taken = withinLimits(statements, functionLines);
  return assemble(taken, readFunctionFile(functionLines, findings), findings, isTable);
}

function fromLines(lines: Line[], functionLines: Line[], findings: Finding[]): Network {
  const start = lines.findIndex(({ text }) => startsFunctionFile(text));
  const end = start < 0 ? lines.length : start;
  return build(
    readLines(lines.slice(0, end), findings),
    [...lines.slice(end), ...functionLines],
    findings,
    false,
  );
}

function fromRows(rows: Rows, functionLines: Line[], findings: Finding[]): Network {
  const length = (cell: Cell) => (typeof cell === "string" ? cell.length : 0);
  const lengths = rows
    .map((cells = []) => cells.reduce((sum: number, cell) => sum + length(cell), 0))
    .filter(Boolean);
  checkCharacters(lengths.reduce((sum, each) => sum + each, 0));
  checkLines(lengths.length);
  const header = findTableHeader(rows);
  if (!header) {
    const [column = 0, ...others] = usedColumns(rows);
    if (others.length === 0) return fromLines(cellLines(rows, column, findings), functionLines, findings);
    throw new Refusal({
      cause: "The network has several columns, but no headers Reaction and Rate.",
      mend: "Include the header row, or give one column that holds a file's whole lines.",
    });
  }
  const column = header.columns.get("reaction")!;
  const start = rows.findIndex((cells) => startsFunctionFile(String(cells?.[column])));
  const end = start < 0 ? rows.length : start;
  const below = cellLines(rows, column, findings, end);
  return build(readTable(rows.slice(0, end), header, findings), [...below, ...functionLines], findings, true);
}

/**
 * Reads the text of a network file, or cells: a `Reaction, Rate` table, or one column of lines. The function
 * file may follow the network, or be given apart. A bad line becomes a finding, and the rest are still read.
 */
export function readNetwork(source: string | Rows, functionFile = ""): Promise<Network> {
  return withData(() => {
    const functionLines = textLines(functionFile, true);
    const network =
      typeof source === "string"
        ? fromLines(textLines(source), functionLines, [])
        : fromRows(source, functionLines, []);
    if (network.reactions.length > 0 || network.findings.some(({ kind }) => kind === "error")) return network;
    const mend = "Give a table headed Reaction and Rate, or the lines of a network file.";
    throw new Refusal({ cause: "The network has no reactions.", mend });
  });
}
