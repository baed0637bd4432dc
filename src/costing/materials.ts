import { hillFormula } from "../formula/hill";
import { molarMass } from "../formula/mass";
import { parseFormula } from "../formula/parse";
import { quote, Refusal, type Problem } from "../problem";
import { NameIndex } from "../table/name-index";
import { isFault, type Fault, type Table } from "../table/table";
import { listed, nearest } from "../table/text";
import { readBounded } from "./bounds";
import type { MaterialField } from "./columns";
import { MATERIAL_CLASSES, type Material } from "./route";

/** The most that a typed MW may differ from its formula's without a warning. */
const MOLAR_MASS_TOLERANCE = 0.005;
/** Each search for a near name reads the whole list, so only this many names get an offer. */
const MOST_OFFERS = 20;
const WATER =
  /^(?:(?:di|de-?ioni[sz]ed|distilled|purified|process|tap|demin(?:erali[sz]ed)?|wash|hot|cold|ice)[ -])?(?:water|h[2₂]o)(?:(?: ?\(|, )(?:di|de-?ioni[sz]ed|distilled|purified|process|tap|wash|quench|h2o)\)?)?$/i;

/** The Materials sheet, by name. */
export class Materials {
  readonly all: Material[] = [];
  /** By row. A fault becomes an error only where a route needs that cell. */
  readonly faults = new Map<number, Map<MaterialField, Fault>>();
  private readonly byName: NameIndex<Material>;
  private byLowerName?: Map<string, Material[]>;
  private offers = 0;

  constructor(
    readonly table: Table<MaterialField>,
    private readonly problems: Problem[],
  ) {
    this.byName = new NameIndex(table.sheet.rows.length);
    for (let row = table.headerRow + 1; row < table.sheet.rows.length; row++) {
      const fault = table.textFault(row, "Compound");
      if (fault) problems.push(table.problem("warning", row, "Compound", fault));
      else if (!table.isBlank(row, "Compound") && !table.isComment(row, "Compound"))
        this.add(this.readMaterial(row));
    }
  }

  /** By its exact name, or in another case where only one matches. */
  find(name: string): Material | undefined {
    const exact = this.byName.get(name);
    if (exact) return exact;
    const alike = this.namesakes(name);
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** The materials that have this name in any case. */
  private namesakes(name: string): Material[] {
    if (!this.byLowerName) {
      this.byLowerName = new Map();
      for (const material of this.byName.items) {
        const lower = material.name.toLowerCase();
        if (!this.byLowerName.get(lower)?.push(material)) this.byLowerName.set(lower, [material]);
      }
    }
    return this.byLowerName.get(name.toLowerCase()) ?? [];
  }

  unknown(name: string): Fault {
    const alike = this.namesakes(name).map((material) => quote(material.name));
    if (alike.length > 1)
      return { cause: `${quote(name)} could be ${listed(alike)}.`, mend: "Type it as in Materials." };
    const names = this.offers++ < MOST_OFFERS ? this.all.map((material) => material.name) : [];
    const offer = nearest(name, names);
    return {
      cause: `${quote(name)} is not in Materials.`,
      mend: offer
        ? `Did you mean ${quote(offer)}? If not, add it there.`
        : "Add it there, or correct the name.",
    };
  }

  private addFault({ row }: Material, field: MaterialField, fault: Fault): void {
    this.faults.set(row, (this.faults.get(row) ?? new Map()).set(field, fault));
  }

  private add(material: Material): void {
    const { name } = material;
    this.all.push(material);
    if (this.byName.add(material)) return;
    this.addFault(material, "Compound", {
      cause: `${name} is in Materials twice.`,
      mend: "Delete or rename one of the rows.",
    });
  }

  private readMaterial(row: number): Material {
    const { table } = this;
    const name = table.text(row, "Compound");
    const material: Material = {
      name,
      row,
      inputs: {},
      formula: table.text(row, "Formula"),
      class: WATER.test(name) ? "water" : undefined,
      notes: table.text(row, "Notes"),
    };
    for (const field of ["MW", "Density", "$/kg", "Assay"] as const) {
      const read = readBounded(table, row, field, name);
      if (isFault(read)) this.addFault(material, field, read);
      else if (read) material.inputs[field] = read;
    }
    if (material.formula) this.readFormula(material);
    this.readClass(material);
    return material;
  }

  private readFormula(material: Material): void {
    let mass: number;
    try {
      const species = parseFormula(material.formula);
      mass = molarMass(species);
      if (hillFormula(species) === "H2O") material.class = "water";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { cause, mend } = error.problem;
      return this.addFault(material, "Formula", {
        cause: `The Formula of ${material.name} cannot be read: ${cause}`,
        mend,
      });
    }
    const typed = material.inputs.MW?.value;
    if (this.table.isBlank(material.row, "MW") && mass > 0) {
      material.inputs.MW = { value: mass, isLinked: false };
    } else if (typed !== undefined && Math.abs(typed - mass) > MOLAR_MASS_TOLERANCE * mass) {
      this.problems.push(
        this.table.problem("warning", material.row, "MW", {
          cause: `The MW of ${material.name} is ${typed}, but ${material.formula} gives ${mass.toFixed(2)}. ${typed} is used.`,
          mend: "Correct one of them, or clear the MW.",
        }),
      );
    }
  }

  private readClass(material: Material): void {
    const typed = this.table.text(material.row, "Class");
    const known = MATERIAL_CLASSES.find((word) => word === typed.toLowerCase().replace(/s$/, ""));
    if (known) material.class = known;
    else if (typed) {
      this.addFault(material, "Class", {
        cause: `The Class of ${material.name} is ${quote(typed)}, which is not known.`,
        mend: "Type reagent, solvent or water, or clear it.",
      });
    }
  }
}
