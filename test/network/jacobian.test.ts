import { derivatives, energyRate, jacobian } from "../../src/network";
import { randomShares } from "../seeded";
import { near } from "./near";
import { lines, randomReactions, table } from "./networks";

const RATES = [
  "[] 2*t32**0.7*exp(-50/tgas)",
  "[10, 1000] log(tgas)/sqrt(ntot)",
  "[300, 1000] tgas*1e-2 + log10(nh)",
  "[] (nh/ntot)**(tgas/200)",
  "[] abs(nh - 3*ntot)/max(nh, 1e3) + min(invt, ntot)",
  "[] merge(n(idx_CH), 1/nh, tgas > 20)/(1 + n_CH)",
];
const HEATING = [
  "@deltaE1()",
  "return 1e-14*sqrt(tgas)",
  "@heating_cooling_rate()",
  "return -1e-16*nh*n_CH*tgas",
];

test.each(
  [1, 2, 3, 4, 5, 6, 7, 8].flatMap((seed) => [
    [seed, false],
    [seed, true],
  ]),
)("random network %d agrees with finite differences, energy %s", async (seed, energy) => {
  const random = randomShares(seed);
  const reactions = ["CH -> C + H", ...randomReactions(random, 11, 2)];
  const network = await lines(
    ...reactions.map((text, i) => `${text} ${RATES[i % RATES.length]}`),
    ...HEATING,
  );
  const { species } = network;
  const perKelvin = (state) => {
    const sum = (weight) => species.reduce((total, each, i) => total + weight(each) * state[i], 0);
    return (1.5 * 1.380649e-16 * sum(() => 1)) / sum(({ mass }) => mass);
  };
  const named = (state) => species.map(({ name }, i) => [name, state[i]]);
  const rightHandSide = (state) => {
    const conditions = { tgas: energy ? state.at(-1) / perKelvin(state) : 150 };
    return [
      ...derivatives(network, named(state), conditions),
      ...(energy ? [energyRate(network, named(state), conditions)] : []),
    ];
  };
  const state = species.map(() => 0.5 + random());
  if (energy) state.push(150 * perKelvin(state));

  const analytic = state.map(() => state.map(() => 0));
  for (const { row, column, value } of jacobian(network, named(state), { tgas: 150 }, { energy })) {
    analytic[row][column] = value * state[column];
  }
  const moved = (column, factor) =>
    rightHandSide(state.map((value, i) => (i === column ? value * factor : value)));
  state.forEach((_, column) => {
    const [up, down] = [moved(column, 1 + 1e-5), moved(column, 1 - 1e-5)];
    const expected = analytic.map((row, i) =>
      near((up[i] - down[i]) / 2e-5, 1e-6, 0.01 * Math.max(...row.map(Math.abs))),
    );
    expect(analytic.map((row) => row[column])).toEqual(expected);
  });
});

test.each(["n_C**(2./3.)", "sqrt(n_C)", "n_C**n_O", "n_C**2"])("%s has slope 0 at 0", async (rate) => {
  const entries = jacobian(await table(["O -> C", rate]), { O: 0.5 }, { tgas: 50 });
  expect(entries.map(({ value }) => value)).toEqual([0, 0, 0, 0]);
});

test("a rate divided by an absent reactant's density still gives a flux", async () => {
  const network = await table(["H + H -> H2", "3/n(idx_H)*nh", 10, 20]);
  expect(derivatives(network, { H2: 5 }, { tgas: 15 })).toEqual([0, 0]);
  expect(jacobian(network, { H2: 5 }, { tgas: 15 })[0]).toEqual({ row: 0, column: 0, value: -60 });
});
