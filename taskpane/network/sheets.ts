import type { Network } from "../../src/network";
import { networkRows } from "../../src/network/read/cells";
import { quote, Refusal } from "../../src/problem";
import { freeName } from "../../src/report/sheet-names";
import type { Sheet } from "../../src/table/cell";
import { readSheets } from "../excel/read";
import { writeSheets } from "../excel/write";

/** A network as it was last read from its sheet. */
export interface Reading {
  sheet: string;
  network: Network;
}

/** What each view is given. A view reads the sheet again before it computes, so that no result is stale. */
export interface ViewProps {
  reading: Reading;
  reread(): Promise<Network>;
}

/** The sheets that hold a network, each cut down to it. */
export async function findNetworks(): Promise<{ networks: Sheet[]; activeSheet: string }> {
  const { sheets, activeSheet } = await readSheets(({ rows }) => networkRows(rows) !== undefined);
  const networks = sheets.flatMap(({ name, rows: all }) => {
    const rows = networkRows(all);
    return rows ? { name, rows } : [];
  });
  return { networks, activeSheet };
}

export async function readSheet({ name, rows }: Sheet): Promise<Reading> {
  const { readNetwork } = await import("../../src/network/read/read-network");
  return { sheet: name, network: await readNetwork(rows) };
}

export async function readSheetAgain(name: string): Promise<Reading> {
  const sheet = (await findNetworks()).networks.find((each) => each.name === name);
  if (sheet) return readSheet(sheet);
  throw new Refusal({
    cause: `There is no longer a network on ${quote(name)}.`,
    mend: "Refresh, and pick a sheet.",
  });
}

/** Writes values on a new sheet, and gives the name that it took. Text stays text. */
export async function addSheet(
  stem: string,
  suffix: string,
  values: (string | number)[][],
  columnWidths: number[],
): Promise<string> {
  const { sheets } = await readSheets(() => false);
  const name = freeName(
    sheets.map((sheet) => sheet.name),
    stem,
    suffix,
  );
  const rows = values.map((cells) => cells.map((value) => (value === "" ? undefined : { value })));
  await writeSheets([{ plan: { name, rows, columnWidths }, isNew: true, clear: [] }]);
  return name;
}
