import * as functions from "../../functions/reaction";

/** A lone value stands for one cell, in the arguments and in the result. */
async function call(name, ...values) {
  const rows = await functions[name](...values.map((value) => (Array.isArray(value) ? value : [[value]])));
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

async function column(header, name, ...values) {
  const [headers, ...rows] = await call(name, ...values);
  return rows.map((row) => row[headers.indexOf(header)]);
}

const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
const SULFUR = "S + O2 -> SO2 + SO3";
const THERMITE = "Al + Fe2O3 -> Al2O3 + Fe";
const HUGE = "Cu + Zn -> Cu0.00000000000000000001Zn";

test.each(
  [
    ["3 S + 4 O2 → SO2 + 2 SO3 # not unique", "BALANCE", SULFUR],
    ["3 S + 4 O2 → SO2 + 2 SO3 # not unique", "BALANCE", "4S + 5O2 -> 2SO2 + 2SO3", " COMB "],
    [true, "ISBALANCED", "0.1Cu + 0.2Cu -> 0.3Cu"],
    [false, "ISBALANCED", "0.999Cu -> Cu"],
    [true, "ISBALANCED", "0.999Cu -> Cu", 0.001],
    [false, "ISBALANCED", "0.999Cu -> Cu", 0.0009],
    [true, "ISBALANCED", "0.333Al3+ + Cl- -> 0.333AlCl3", 0.002],
    [false, "ISBALANCED", "Cu+ -> Cu", 0.5],
    ["Fe2O3", "LIMITING", THERMITE, [[10, 10]]],
    ["Al", "LIMITING", THERMITE, [[10, 10]], "MMOL"],
    ["Al, Fe2O3", "LIMITING", THERMITE, [[0.6], [0.1 + 0.2]], "mol"],
    ["Al", "LIMITING", THERMITE, [["2"], [" Excess "], [0], [0]]],
    ["Fe2O3", "LIMITING", THERMITE, [[2], [0], [null]]],
    ["hv", "LIMITING", "Br2 + hv -> Br", [[2, 1]], "mol"],
    [80, "PERCENTYIELD", THERMITE, [[1, ""]], 0.8, 2, "mol"],
    [0, "PERCENTYIELD", THERMITE, [[1, 1]], 0],
    [expect.closeTo(52.277, 3), "ATOMECONOMY", THERMITE, "Fe"],
    [expect.closeTo(44.449, 2), "ATOMECONOMY", "4S + 5O2 -> 2SO2 + 2SO3"],
    [true, "SAMEREACTION", "½Br2 + ½Br2 + hv -> 2Br", "hν + Br₂ ⇌ Br + Br"],
    [false, "SAMEREACTION", "Br2 + hv -> 2Br", "Br2 -> 2Br"],
    [false, "SAMEREACTION", "Br2 + Ar -> 2Br + Ar", "Br2 -> 2Br"],
  ].map(([expected, name, ...values]) => ({ expected, name, values })),
)("$name $values", async ({ expected, name, values }) => {
  expect(await call(name, ...values)).toEqual(expected);
});

test.each(
  [
    [/not unique.*2 independent/, "BALANCE", "4S + 5O2 -> 2SO2 + 2SO3", "inv"],
    [/auto, inv, gpinv, ppinv, comb/, "COEFFICIENTS", SULFUR, "best"],
    [/O2 belongs on the other side.*or else move SO3/, "BALANCE", "SO2 + SO3 + O2 -> SO"],
    [/tolerance is 5/, "ISBALANCED", SULFUR, 5],
    [/tolerance is -0.1/, "ISBALANCED", SULFUR, -0.1],
    [/no coefficients/, "SUBREACTIONS", "SO2 -> SO3"],
    [/mass is 0 or blank/, "MASSES", THERMITE, 0],
    [/mass is -2/, "MASSES", THERMITE, -2],
    [/no place 3: the equation has 2 products/, "MASSES", THERMITE, 1, 3],
    [/no place 1.5/, "MASSES", THERMITE, 1, 1.5],
    [/"FeO" is not in the equation/, "MASSES", THERMITE, 1, "FeO"],
    [/not in the equation/, "MASSES", "I2(s) -> I2(g)", 1, "I2(l)"],
    [/more than one species/, "MASSES", "2I2(l) -> I2(g) + I2(s)", 1, "I2"],
    [/Al is 1 in the reactants and 2 in the products/, "MASSES", THERMITE, 1, 1, "check"],
    [/character 6: M is a third body/, "MASSES", "Br + M -> Br2 + M", 1],
    [/hv has no mass/, "MASSES", "Br -> Br2 + hv", 1, 2],
    [/not unique/, "LIMITING", SULFUR, [[1, 1]]],
    [/not unique/, "YIELDS", SULFUR, [[1, 1]]],
    [/not unique/, "PERCENTYIELD", SULFUR, [[1, 1]], 1],
    [/not unique/, "ATOMECONOMY", SULFUR],
    [/amount of Fe2O3 is 0 or an empty cell.*excess/, "YIELDS", THERMITE, [[1, 0, ""]]],
    [/amounts is 1, and of reactants 2/, "LIMITING", THERMITE, [[1]]],
    [/Every reactant is in excess/, "LIMITING", THERMITE, [["excess", null]]],
    [/Al has the amount -1/, "LIMITING", THERMITE, [[-1, 1]]],
    [/holds "2 g"/, "LIMITING", THERMITE, [["2 g", 1]]],
    [/hv has no mass/, "LIMITING", "Br2 + hv -> Br", [[2, 1]]],
    [/M is not used up/, "LIMITING", "Br + M -> Br2 + M", [[2, 1]], "mol"],
    [/theoretical yield of Al2O3 is 0/, "PERCENTYIELD", THERMITE, [[0, null]], 1],
    [/actual amount is -1/, "PERCENTYIELD", THERMITE, [[1, 1]], -1],
  ].map(([message, name, ...values]) => ({ message, name, values })),
)("$name $values is refused", async ({ message, name, values }) => {
  await expect(call(name, ...values)).rejects.toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(message),
  });
});

test("notes say when coefficients were picked, rounded or forced", async () => {
  const picked = expect.stringMatching(
    /not unique.*least sum.*real chemistry.*Type the coefficients.*SUBREACTIONS/,
  );
  expect(await column("Note", "COEFFICIENTS", SULFUR)).toEqual([picked, "", "", ""]);
  expect((await column("Note", "MASSES", SULFUR, 1))[0]).toEqual(picked);
  expect(await column("Note", "COEFFICIENTS", "4S + 5O2 -> 2SO2 + 2SO3")).toEqual(["", "", "", ""]);
  expect((await column("Note", "COEFFICIENTS", HUGE)).map((note) => /rounded/.test(note))).toEqual([
    false,
    true,
    true,
  ]);
  expect((await column("Note", "MASSES", THERMITE, 1, 1, "force"))[0]).toMatch(/do not balance/);
});

test.each([["Fe"], [2], ["2"], [" Fe(l) "]])("MASSES for the target %j", async (target) => {
  const masses = await column("Mass", "MASSES", "Al + Fe2O3 -> Al2O3 + Fe(l)", 111.69, target);
  expect(masses).toEqual(near([53.963, 159.687, 101.96, 111.69]));
});

test("a target is found by another spelling, and among the products first", async () => {
  expect(await column("Normalized", "MASSES", "C6H12O6 -> C2H5OH + CO2", 1, "EtOH")).toEqual([0.5, 1, 1]);
  expect(await column("Normalized", "MASSES", "e- + Ne -> Ne+ + 2e-", 1, "e-")).toEqual([0.5, 0.5, 0.5, 1]);
});

test("YIELDS leaves an excess blank, and ends a limiting reactant at 0 exactly", async () => {
  expect((await call("YIELDS", THERMITE, [[3, "excess"]], "mol")).slice(1)).toEqual([
    ["Al", "Reactant", 2, 3, -3, 0],
    ["Fe2O3", "Reactant", 1, "", -1.5, ""],
    ["Al2O3", "Product", 1, 0, 1.5, 1.5],
    ["Fe", "Product", 2, 0, 3, 3],
  ]);
  expect((await column("End", "YIELDS", THERMITE, [[0.6, 0.1 + 0.2]], "mol")).slice(0, 2)).toEqual([0, 0]);
});

test("IMBALANCE and REACTIONMATRIX end with the charge", async () => {
  expect((await call("IMBALANCE", "0.1Cu2+ + 0.2Cu2+ + e- -> 0.3Cu")).slice(1)).toEqual([
    ["Cu", 0.3, 0.3, 0],
    ["Charge", -0.4, 0, 0.4],
  ]);
  expect(await call("REACTIONMATRIX", "Br- + hv -> Br2 + e-")).toEqual([
    ["Element", "Br-", "hv", "Br2", "e-"],
    ["Br", 1, 0, 2, 0],
    ["Charge", -1, 0, 0, -1],
  ]);
});

test.each([
  ["SO3 + hv -> SO2 + O2 + S", ["2 SO3 → 2 SO2 + O2", "3 SO2 → 2 SO3 + S"]],
  ["SO3 + O2 <=> SO2", ["2 SO3 ⇌ O2 + 2 SO2"]],
  ["Br2 + hv -> Br", ["Br2 + hv → 2 Br"]],
])("SUBREACTIONS of %s", async (text, rows) =>
  expect(await column("Reaction", "SUBREACTIONS", text)).toEqual(rows),
);

test("a range spills, with a blank for a blank and one error for one bad cell", async () => {
  const [[picked, blank, bad]] = await call("BALANCE", [[SULFUR, 0, "S -> Se"]]);
  expect([picked, blank, bad.code]).toEqual(["3 S + 4 O2 → SO2 + 2 SO3 # not unique", "", "#VALUE!"]);
});
