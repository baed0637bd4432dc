import type { SheetWrite } from "../../src/report/plan";
import { areaAddress, type Area } from "../../src/table/address";
import { XmlElement } from "./element";
import { hasColumn, hasRow, overlap, parseAreas } from "./references";
import type { Styles } from "./styles";
import { SHEET_ORDER } from "./write-layout";
import { escapeText, unescapeXml } from "./xml";

/** Whether an area lies within the columns, and between the first and last rows, of the cleared ones. */
function isCleared(area: Area, clear: Area[]): boolean {
  const columns = Array.from({ length: area.columns }, (_, offset) => area.column + offset);
  return (
    [area.row, area.row + area.rows - 1].every((row) => clear.some((each) => hasRow(each, row))) &&
    columns.every((column) => clear.some((each) => hasColumn(each, column)))
  );
}

function coversExactly(rule: XmlElement, area: Area): boolean {
  return parseAreas(rule.get("sqref")).map(areaAddress).join() === areaAddress(area);
}

/** Excel rejects an empty list, and checks the count of a full one. */
function recount(sheet: XmlElement, list: XmlElement): void {
  list.set({ count: list.children.length });
  if (list.children.length === 0) sheet.remove((child) => child === list);
}

function unmerge(sheet: XmlElement, clear: Area[]): void {
  const merges = sheet.child("mergeCells");
  if (!merges) return;
  merges.remove((merge) =>
    parseAreas(merge.get("ref")).some((area) => clear.some((each) => overlap(area, each))),
  );
  recount(sheet, merges);
}

function writeHighlights(
  sheet: XmlElement,
  { plan: { highlights = [] }, clear }: SheetWrite,
  styles: Styles,
): void {
  const isGroup = ({ name }: XmlElement) => name === "conditionalFormatting";
  for (const group of sheet.children.filter(isGroup)) {
    const ours = highlights.filter(({ area }) => coversExactly(group, area)).map(({ formula }) => formula);
    const isGone = parseAreas(group.get("sqref")).every((area) => isCleared(area, clear));
    group.remove((rule) => isGone || ours.includes(unescapeXml(rule.child("formula")?.inner ?? "")));
  }
  sheet.remove((child) => isGroup(child) && !child.child("cfRule"));
  const others = sheet.children.filter((child) => isGroup(child) || child.name === "extLst").join("");
  let priority = [...others.matchAll(/priority="(\d+)"/g)].reduce(
    (most, [, each]) => Math.max(most, Number(each)),
    0,
  );
  for (const highlight of highlights) {
    const rule = new XmlElement("cfRule", "", `<formula>${escapeText(highlight.formula)}</formula>`);
    rule.set({ type: "expression", dxfId: styles.highlight(highlight), priority: ++priority });
    const group = new XmlElement("conditionalFormatting", "", String(rule));
    sheet.insert(group.set({ sqref: areaAddress(highlight.area) }), SHEET_ORDER);
  }
}

function writeDropDowns(sheet: XmlElement, { plan: { dropDowns = [] } }: SheetWrite): void {
  for (const { area, source } of dropDowns) {
    const list = sheet.ensure("dataValidations", SHEET_ORDER);
    list.remove((rule) => coversExactly(rule, area));
    // With no error message, the list lets any other entry through.
    const rule = new XmlElement("dataValidation", "", `<formula1>${escapeText(source)}</formula1>`);
    list.children.push(
      rule.set({ type: "list", allowBlank: 1, showErrorMessage: 0, sqref: areaAddress(area) }),
    );
    recount(sheet, list);
  }
}

/** What is laid over ranges: merges, conditional formats and drop-down lists. */
export function writeRules(sheet: XmlElement, write: SheetWrite, styles: Styles): void {
  unmerge(sheet, write.clear);
  writeHighlights(sheet, write, styles);
  writeDropDowns(sheet, write);
}
