const OUR_CALL = /(?<![\w.])(?:CHEM\.|_xldudf_CHEM_)\w+\s*\(/i;
/** `A1#` means nothing once the array at A1 is plain values. */
const SPILL_REFERENCE = /\w#/;
/** Text, quoted sheet names and table columns, where any word may stand. */
const NOT_CODE = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^[\]]*\]/g;

/** A test for formulas that stop working without the add-in, directly or through the workbook's names. */
export function addInFormulaTest(names: { name: string; formula: string }[]): (formula: string) => boolean {
  const dependent = new Set<string>();
  const test = (formula: string) => {
    const code = formula.replace(NOT_CODE, " ");
    const words = code.toUpperCase().match(/[\p{L}\p{N}_.\\]+(?![\p{L}\p{N}_.\\!])/gu) ?? [];
    return OUR_CALL.test(code) || SPILL_REFERENCE.test(code) || words.some((word) => dependent.has(word));
  };
  for (let known = -1; known < dependent.size;) {
    known = dependent.size;
    for (const { name, formula } of names) if (test(formula)) dependent.add(name.toUpperCase());
  }
  return test;
}
