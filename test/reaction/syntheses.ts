/** Generated solid-state syntheses: carbonates, oxides and nitrates fired to a doped oxide. */
const SOURCES = [
  ["Li", "Li2CO3", "LiOH·H2O"],
  ["Na", "Na2CO3", "NaNO3"],
  ["K", "K2CO3", "KNO3"],
  ["Ca", "CaCO3", "CaO"],
  ["Sr", "SrCO3", "Sr(NO3)2"],
  ["Ba", "BaCO3", "BaO2"],
  ["La", "La2O3", "La(NO3)3·6H2O"],
  ["Y", "Y2O3", "Y(OH)3"],
  ["Eu", "Eu2O3", "EuO"],
  ["Bi", "Bi2O3", "Bi(NO3)3·5H2O"],
  ["Ti", "TiO2", "Ti2O3"],
  ["Nb", "Nb2O5", "NbO2"],
  ["Mn", "MnO2", "Mn(CH3COO)2·4H2O"],
  ["Fe", "Fe2O3", "FeC2O4·2H2O"],
  ["Co", "Co3O4", "CoO"],
  ["Cu", "CuO", "Cu2O"],
  ["Mo", "MoO3", "(NH4)6Mo7O24·4H2O"],
];
const GASES = [
  [/C(?![a-z])/, "CO2"],
  [/H/, "H2O"],
  [/N(?![a-z])/, "NO2"],
] as const;

/** A synthesis with oxygen on either side. Each spare species adds one independent reaction. */
export function syntheses(random: (limit: number) => number, spares = 0): string[] {
  const unused = [...SOURCES];
  const metals = Array.from(
    { length: Math.max(3 + random(4), spares) },
    () => unused.splice(random(unused.length), 1)[0],
  );
  const places = 2 + random(3);
  const decimal = (most: number) => (1 + random(most * 10 ** places)) / 10 ** places;
  const oxide = (from: string[][]) =>
    `${from.map(([metal]) => metal + decimal(1)).join("")}O${decimal(from.length * 3)}`;
  const picks = metals.map(() => (random(4) === 0 ? 2 : 1));
  const reactants = metals.map((sources, i) => sources[picks[i]]);
  const products = [oxide(metals)];
  for (let i = 0; i < spares; i++) {
    if (random(2)) reactants.push(metals[i][3 - picks[i]]);
    else products.push(oxide(metals.slice(i, i + 1 + random(3))));
  }
  products.push(...GASES.filter(([element]) => element.test(reactants.join())).map(([, gas]) => gas));
  const [left, right] = [reactants.join(" + "), products.join(" + ")];
  return [`${left} + O2 -> ${right}`, `${left} -> ${right} + O2`];
}
