import { quote, Refusal } from "../../problem";
import { lawFormula, NO_LIMITS, numberField, type Entry, type Formula } from "./entry";
import { arrhenius, cosmicRay, cosmicRayPhoton, photoreaction } from "./laws";

const STANDARD_IONISATION = 1.3e-17;
const LAWS = new Map([
  ["CRP", cosmicRay(STANDARD_IONISATION)],
  ["CRPHOT", cosmicRayPhoton(STANDARD_IONISATION)],
  ["PHOTON", photoreaction],
]);
export const GRAIN_KEYWORDS =
  "FREEZE THERM DESCR DESOH2 DEUVCR LH LHDES ER ERDES H2FORM BULKSWAP SURFSWAP".split(" ");
const LAYOUT = "A UCLCHEM line has 3 reactants, 4 products, α, β, γ, Tmin and Tmax, with NAN for no species.";

/** The reduced mass before it may be left out. */
function extrapolates(optional: string[]): boolean {
  const flag = optional[1] ?? (/^[tf]/i.test(optional[0] ?? "") ? optional[0] : "");
  if (/^(true|t|1)$/i.test(flag)) return true;
  if (/^(false|f|0|nan|)$/i.test(flag)) return false;
  throw new Refusal({ cause: `Extrapolate is ${quote(flag)}.`, mend: "Write True or False." });
}

export function readUclchem(text: string): Entry {
  const fields = text.split(",").map((field) => field.trim());
  const [reactants, products] = [fields.slice(0, 3), fields.slice(3, 7)].map((side) =>
    side.filter((name) => name !== "" && name !== "NAN"),
  );
  const law = reactants.map((name) => LAWS.get(name)).find(Boolean) ?? arrhenius;
  const gasPhase = lawFormula(law, fields.slice(7), LAYOUT);
  const onGrains = reactants.find((name) => GRAIN_KEYWORDS.includes(name));
  const formula: Formula = onGrains
    ? { kind: "unmodelled", needs: `a grain model for ${onGrains}` }
    : gasPhase;
  const [low, high] = [numberField(fields[10], "Tmin", LAYOUT), numberField(fields[11], "Tmax", LAYOUT)];
  const limits = extrapolates(fields.slice(12)) ? NO_LIMITS : { low: low > 0 ? low : -Infinity, high };
  return { reactants, products, ranges: [{ limits, formula }], outside: "zero" };
}
