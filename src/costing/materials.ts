import { hillFormula } from "../formula/hill";
import { molarMass } from "../formula/mass";
import { parseFormula } from "../formula/parse";
import { quote, Refusal, type Problem } from "../problem";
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

/** A row of Materials. Its faults become errors only where a route needs the cell. */
export interface MaterialEntry {
  material: Material;
  faults?: Map<MaterialField, Fault>;
}

function addFault(entry: MaterialEntry, field: MaterialField, fault: Fault): void {
  (entry.faults ??= new Map()).set(field, fault);
}

/** The Materials sheet, by name. */
export class Materials {
  readonly entries: MaterialEntry[] = [];
  private readonly byName = new Map<string, MaterialEntry>();
  private readonly byLowerName = new Map<string, MaterialEntry[]>();
  private offers = 0;

  constructor(
    readonly table: Table<MaterialField>,
    private readonly problems: Problem[],
  ) {
    for (let row = table.headerRow + 1; row < table.sheet.rows.length; row++) {
      const fault = table.textFault(row, "Compound");
      if (fault) problems.push(table.problem("warning", row, "Compound", fault));
      else if (!table.isBlank(row, "Compound") && !table.isComment(row, "Compound"))
        this.add(this.readEntry(row));
    }
  }

  /** By its exact name, or in another case where only one matches. */
  find(name: string): MaterialEntry | undefined {
    const exact = this.byName.get(name);
    if (exact) return exact;
    const alike = this.byLowerName.get(name.toLowerCase());
    return alike?.length === 1 ? alike[0] : undefined;
  }

  /** Every row that has this name, in any case. */
  namesakes(name: string): MaterialEntry[] {
    return this.byLowerName.get(name.toLowerCase()) ?? [];
  }

  unknown(name: string): Fault {
    const alike = this.namesakes(name).map(({ material }) => quote(material.name));
    if (alike.length > 1)
      return { cause: `${quote(name)} could be ${listed(alike)}.`, mend: "Type it as in Materials." };
    const offer = this.offers++ < MOST_OFFERS ? nearest(name, this.byName.keys()) : undefined;
    return {
      cause: `${quote(name)} is not in Materials.`,
      mend: offer
        ? `Did you mean ${quote(offer)}? If not, add it there.`
        : "Add it there, or correct the name.",
    };
  }

  private add(entry: MaterialEntry): void {
    const { name } = entry.material;
    this.entries.push(entry);
    if (!this.byName.has(name)) this.byName.set(name, entry);
    else
      addFault(entry, "Compound", {
        cause: `${name} is in Materials twice.`,
        mend: "Delete or rename one of the rows.",
      });
    const alike = this.byLowerName.get(name.toLowerCase());
    if (alike) alike.push(entry);
    else this.byLowerName.set(name.toLowerCase(), [entry]);
  }

  private readEntry(row: number): MaterialEntry {
    const { table } = this;
    const name = table.text(row, "Compound");
    const material: Material = {
      name,
      row,
      inputs: {},
      formula: table.text(row, "Formula"),
      notes: table.text(row, "Notes"),
    };
    const entry: MaterialEntry = { material };
    for (const field of ["MW", "Density", "$/kg", "Assay"] as const) {
      const read = readBounded(table, row, field, name);
      if (isFault(read)) addFault(entry, field, read);
      else if (read) material.inputs[field] = read;
    }
    if (WATER.test(name)) material.class = "water";
    if (material.formula) this.readFormula(entry);
    this.readClass(entry);
    return entry;
  }

  private readFormula(entry: MaterialEntry): void {
    const { material } = entry;
    let mass: number;
    try {
      const species = parseFormula(material.formula);
      mass = molarMass(species);
      if (hillFormula(species) === "H2O") material.class = "water";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { cause, mend } = error.problem;
      return addFault(entry, "Formula", {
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

  private readClass(entry: MaterialEntry): void {
    const typed = this.table.text(entry.material.row, "Class");
    const known = MATERIAL_CLASSES.find((word) => word === typed.toLowerCase().replace(/s$/, ""));
    if (known) entry.material.class = known;
    else if (typed) {
      addFault(entry, "Class", {
        cause: `The Class of ${entry.material.name} is ${quote(typed)}, which is not known.`,
        mend: "Type reagent, solvent or water, or clear it.",
      });
    }
  }
}
