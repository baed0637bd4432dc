export function FormulaTab() {
  return null;
}
