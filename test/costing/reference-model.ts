import type { Sheet } from "../../src/table/cell";

/** From the standard atomic weights: Na 22.98976928, O 15.999, H 1.008. */
const MOLAR_MASSES = { H2O: 18.015, NaOH: 39.99676928 };

function records({ rows: [header, ...rows] }: Sheet) {
  return rows.map((cells) =>
    Object.fromEntries(header.map((key, index) => [key, cells[index] ?? undefined])),
  );
}

const total = (items, value) => items.reduce((sum, item) => sum + value(item), 0);

/**
 * The costing model by plain recursion, sharing no code with the product. It takes clean sheets with their
 * headers in row 1, and is for small routes only: it walks every path.
 */
export function referenceModel({ materials, route }: { materials: Sheet; route: Sheet }, recycling = true) {
  const [stock, rows] = [records(materials), records(route)];
  const material = (row) => stock.find(({ Compound }) => Compound === row.Compound);
  const molarMass = (row) => material(row).MW ?? MOLAR_MASSES[material(row).Formula];
  const assay = (row) => material(row).Assay ?? 1;
  const stepOf = (row) => rows.filter(({ Step }) => Step === row.Step);
  const inputs = (product) => stepOf(product).slice(0, -1);
  const products = rows.filter((row) => stepOf(row).at(-1) === row);
  const maker = (row) => products.find(({ Compound }) => Compound === row.Compound);
  const final = products.find(({ Compound }) => rows.filter((row) => row.Compound === Compound).length === 1);

  function charge(row) {
    const [first] = stepOf(row);
    const active = (first.Mass ? 1 : first.Equiv) * molarMass(first);
    if (row.Mass !== undefined) return (row.Mass * active) / (first.Mass * assay(first));
    if (row.Volumes !== undefined) {
      const other = row.Relative && stepOf(row).find(({ Compound }) => Compound === row.Relative);
      return row.Volumes * material(row).Density * (other ? charge(other) * assay(other) : active);
    }
    return row["kg/kg"] !== undefined ? row["kg/kg"] * active : (row.Equiv * molarMass(row)) / assay(row);
  }
  const inStep = (row) =>
    (charge(row) * (1 - (recycling ? (row.Recycle ?? 0) : 0))) / charge(stepOf(row).at(-1));
  /** Walks down to the bought materials, adding `bought` for each kg of them and `made` for each kg made. */
  const perKilogram = (product, bought, made = () => 0) =>
    made(product) +
    total(
      inputs(product),
      (row) => inStep(row) * (maker(row) ? perKilogram(maker(row), bought, made) : bought(row)),
    );
  const price = (row) => material(row)["$/kg"];
  const kind = (row) =>
    row.Compound === "Water" ? "water" : row.Volumes === undefined ? "reagent" : "solvent";
  const moles = (row) => charge(row) / molarMass(row);

  /** Every chain of steps that ends in this product. */
  function chains(product) {
    const feeders = [...new Set(inputs(product).map(maker))].filter(Boolean);
    const [first] = stepOf(product);
    if (feeders.length === 0) return [{ length: 1, share: moles(product) / (first.Mass ? 1 : first.Equiv) }];
    return feeders.flatMap((feeder) => {
      const carried = total(inputs(product), (row) => (maker(row) === feeder ? moles(row) : 0));
      return chains(feeder).map(({ length, share }) => ({
        length: length + 1,
        share: (share * moles(product)) / carried,
      }));
    });
  }
  const [longest] = chains(final).sort((a, b) => b.length - a.length || a.share - b.share);

  return {
    rmc: perKilogram(final, price),
    cost: perKilogram(final, price, (product) => product.OPEX ?? 0),
    pmi: perKilogram(final, () => 1),
    sequence: longest.length,
    yield: 100 * longest.share,
    pmiOf: (wanted) => perKilogram(final, (row) => Number(kind(row) === wanted)),
    kilogramsOf: (name) => perKilogram(final, (row) => Number(row.Compound === name)),
  };
}
