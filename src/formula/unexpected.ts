import { quote, type Refusal } from "../problem";
import { HYPHENS, isDigit, isSmallLetter, type Cursor } from "./cursor";

const VARIABLE = new RegExp(`[+±${HYPHENS}]?[\\d.]*(?:[xyznmδεₓₙ]|(?<=[+±${HYPHENS}])d)(?![a-z])`, "y");
const WORD = /(?<=([A-Z]?))[A-Za-z][a-z]*/y;
const BARE_NUMBER = /(?<=[([{])[\d.]+[)\]}]/y;
const SIGN = new RegExp(`[+^⁺⁻${HYPHENS}]`, "y");

/** Says why the character at the cursor cannot stand there. */
export function unexpected(cursor: Cursor): Refusal {
  const { at, text } = cursor;
  const refusal = (length: number, cause: string, mend: string) =>
    cursor.refusal(at, at + length, cause, mend);
  if (at >= text.length) {
    return cursor.refusal(Math.max(at - 1, 0), at, "A formula is missing here.", "Write one, such as H2O.");
  }
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  const variable = cursor.look(VARIABLE)?.[0];
  const word = cursor.look(WORD);
  if (variable && !(at === 0 && isSmallLetter(cursor.peek(variable.length)))) {
    return refusal(variable.length, `${quote(variable)} is a variable count.`, "Put a number in its place.");
  }
  if (word) {
    const before = isSmallLetter(character) ? word[1] : "";
    const cause = `${quote(before + word[0])} is not an element or a known group.`;
    return cursor.refusal(at - before.length, at + word[0].length, cause, "Check its spelling and capitals.");
  }
  if (cursor.look(BARE_NUMBER)) {
    return refusal(1, "A number stands alone in brackets.", "Remove it, or write an isotope as in [13C].");
  }
  if (isDigit(character)) {
    const mend = "Put a count straight after its symbol, and a dot before an adduct, as in CuSO4·5H2O.";
    return refusal(1, "This number counts nothing.", mend);
  }
  if (")]}".includes(character)) {
    const cause =
      cursor.depth > 0 ? "A formula is missing before this bracket." : "This bracket was never opened.";
    return refusal(1, cause, "Mend the brackets.");
  }
  if (cursor.look(SIGN)) {
    const mend = "Put a charge at the end of the formula or of a bracket, as in SO4^2- or (NH4+)2.";
    return refusal(1, `${quote(character)} is no charge or bond here.`, mend);
  }
  return refusal(
    character.length,
    `${quote(character)} cannot stand here in a formula.`,
    "Remove or replace it.",
  );
}
