import { priceHeader, routeName, type Route } from "../costing/route";
import type { Cell, Sheet } from "../table/cell";
import type { Table } from "../table/table";
import { cellText } from "../table/text";
import { fittedWidth } from "./columns";
import { plainValue } from "./formula-text";
import type { SheetWrite } from "./plan";
import { freeName } from "./sheet-names";
import { STYLES } from "./styles";

/** With its numbers in our units, and headers that say so. */
function copied<Field extends string>(table: Table<Field>, name: string): Sheet {
  const rows = Array.from(table.sheet.rows, (cells): Cell[] => [...(cells ?? [])]);
  for (const [field, { index, kind, scale }] of table.columns) {
    if (scale !== 1 || kind === "share") rows[table.headerRow][index] = field;
    for (let row = table.headerRow + 1; kind && row < rows.length; row++) {
      const read = table.number(row, field, () => field);
      if (typeof read === "number") rows[row][index] = read;
    }
  }
  return { name, rows };
}

/** A route's two tables as the sheets of a new workbook, with text turned to numbers so that results can link to them. */
export function copyInputSheets(route: Route): { materials: Sheet; route: Sheet; writes: SheetWrite[] } {
  const { materialsTable, routeTable } = route;
  const sheets = [
    copied(materialsTable, "Materials"),
    copied(routeTable, freeName(["Materials"], routeName(route))),
  ];
  const price = materialsTable.columns.get("$/kg");
  const header = sheets[0].rows[materialsTable.headerRow];
  // The currency may have stood only in the prices' text.
  if (price && header) header[price.index] = priceHeader(route);

  const writes = sheets.map(({ name, rows }, index): SheetWrite => {
    const { headerRow } = [materialsTable, routeTable][index];
    const body = rows.slice(headerRow);
    const columnWidths =
      rows[headerRow]?.map((_, column) =>
        fittedWidth(
          9,
          body.map((cells) => cellText(cells?.[column])),
        ),
      ) ?? [];
    const planned = rows.map((cells = [], row) =>
      cells.map((cell) => ({
        value: cell === null ? null : (plainValue(cell) ?? cellText(cell)),
        style: row === headerRow ? STYLES.header : undefined,
      })),
    );
    return {
      plan: { name, rows: planned, columnWidths, frozen: { rows: headerRow + 1, columns: 0 } },
      isNew: true,
      clear: [],
    };
  });
  return { materials: sheets[0], route: sheets[1], writes };
}
