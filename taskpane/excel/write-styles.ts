import type { CellStyle, SheetPlan } from "../../src/report/plan";
import { areaAddress, type Area } from "../../src/table/address";
import { rectangles } from "./rectangles";
import { step, type Step } from "./steps";

type Styles = Required<Omit<CellStyle, "numberFormat">>;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

const SETTERS: { [Key in keyof Styles]: (format: Excel.RangeFormat, value: Styles[Key]) => void } = {
  bold: (format, bold) => (format.font.bold = bold),
  italic: (format, italic) => (format.font.italic = italic),
  size: (format, size) => (format.font.size = size),
  color: (format, color) => (format.font.color = color),
  fill: (format, color) => (format.fill.color = color),
  align: (format, align) => (format.horizontalAlignment = ALIGNMENTS[align]),
  wrap: (format, wrap) => (format.wrapText = wrap),
  lineAbove: (format, color) => {
    const line = format.borders.getItem("EdgeTop");
    line.style = "Continuous";
    line.color = color;
  },
};

/** Excel's older interfaces take no longer address, and Office.js documents no limit of its own. */
const LONGEST_ADDRESS = 255;

/** Steps that `change` the areas in order, many at a time. */
export function* areaSteps(
  sheet: Excel.Worksheet,
  areas: Area[],
  change: (ranges: Excel.RangeAreas) => void,
): Generator<Step> {
  const stepFor = (address: string) => step(() => change(sheet.getRanges(address).untrack()));
  let joined = "";
  for (const address of areas.map(areaAddress)) {
    if (joined.length + address.length >= LONGEST_ADDRESS) {
      yield stepFor(joined);
      joined = "";
    }
    joined += joined ? `,${address}` : address;
  }
  if (joined) yield stepFor(joined);
}

function singleRows(area: Area): Area[] {
  return Array.from({ length: area.rows }, (_, i) => ({ ...area, row: area.row + i, rows: 1 }));
}

function* propertySteps<Key extends keyof Styles>(sheet: Excel.Worksheet, plan: SheetPlan, key: Key) {
  for (const [value, areas] of rectangles(plan, (cell) => cell.style?.[key] as Styles[Key] | undefined)) {
    // A top edge belongs to a whole rectangle, not to each of its rows.
    const targets = key === "lineAbove" ? areas.flatMap(singleRows) : areas;
    yield* areaSteps(sheet, targets, ({ format }) => SETTERS[key](format, value));
  }
}

export function* styleSteps(sheet: Excel.Worksheet, plan: SheetPlan): Generator<Step> {
  for (const key of Object.keys(SETTERS) as (keyof Styles)[]) yield* propertySteps(sheet, plan, key);
}
