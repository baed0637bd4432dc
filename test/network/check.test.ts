import { checkNetwork } from "../../src/network";
import { kida, lines, table } from "./networks";

const found = (network, kind) =>
  checkNetwork(network).flatMap((each) => (each.kind === kind ? each.cause : []));

test("mass goes by elements, and labels are let off", async () => {
  const network = await table(
    ["H -> H2", 1],
    ["He++ + e- + e- -> He", 1],
    ["CO -> N2", 1],
    ["PAN -> NO2", 1],
    ["C+ + GRAIN- -> C + GRAIN--", 1],
  );
  expect(found(network, "mass")).toEqual([
    "Mass is not conserved: H 1 → 2.",
    "Mass is not conserved: C 1 → 0, O 1 → 0 and N 0 → 2.",
  ]);
  expect(found(network, "charge")).toEqual(["Charge is not conserved: 0 → -2."]);
});

test("duplicates share species in any order, limits and driver", async () => {
  const network = await lines(
    "H2 -> H + H [] 1",
    "H2 -> H + H [] crate",
    "H2 -> H + H [] exp(-av)",
    "H2 -> H + H [] ntot",
    "H2 -> H + H [10, 20] 1",
    kida(["H2", "CR"], ["H", "H"], { formula: 1, type: 1 }),
    "C + O -> CO [] 1",
    "O + C -> CO [] 2",
  );
  expect(found(network, "duplicate")).toEqual([
    "This is a duplicate of line 2.",
    "This is a duplicate of line 7.",
  ]);
});

test("sinks, sources, isomers and cations", async () => {
  const network = await table(
    ["c-C3H2 + dummy -> l-C3H2", 1],
    ["l-C3H2 -> C3H2+ + e-", 1],
    ["C3H2+ + e- -> C3H2_DUST + H+", 1],
  );
  expect(found(network, "sink")).toEqual(["C3H2_DUST is never consumed.", "H+ is never consumed."]);
  expect(found(network, "source")).toEqual(["c-C3H2 is never produced."]);
  expect(found(network, "isomer")).toEqual(["c-C3H2 and l-C3H2 are isomers."]);
  expect(found(network, "recombination")).toEqual(["H+ never reacts with e-."]);
});

test("negative rates are found, even in a narrow range; strict makes errors", async () => {
  const network = await table(
    ["A -> A", -1],
    ["A -> A", "-tgas", 500, 600],
    ["A -> A", "2000 - tgas", 0, 1500],
  );
  expect(found(network, "rate")).toEqual(["The rate is negative at 10 K.", "The rate is negative at 550 K."]);
  expect(checkNetwork(network).map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  expect(checkNetwork(network, { strict: true }).map(({ severity }) => severity)).toEqual(["error", "error"]);
});
