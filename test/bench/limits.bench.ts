import { zipSync } from "fflate";
import { readDelimited } from "../../cli/csv";
import { readWorkbook } from "../../cli/xlsx/read";
import * as functions from "../../functions";
import { evaluateRoute } from "../../src/costing/evaluate";
import { Placement } from "../../src/report/placement";
import { resultsDraft } from "../../src/report/results-sheet";
import { randomRoute } from "../costing/random-route";
import { report } from "./measure";

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
const call =
  (name: string, ...values: unknown[]) =>
  () =>
    functions[name](...values);
const table = (...reactions: unknown[][]) => [["Reaction", "Rate"], ...reactions];
const check = (network) => call("RATES", network, [["tgas", 10]]);
const rate = (expression: string) => check(table(["H + H -> H2", expression]));
const chain = (count: number, expression = "1") => [
  ["Reaction", "Rate"],
  ...times(count, (index) => [`C${index + 1} -> C${index + 2}`, expression]),
];
const withFunctions = (count: number, body: (inner: string) => string) =>
  [
    "H + H -> H2 [] f0(tgas)",
    ...times(count, (index) => `@function f${index}(x)\nreturn ${body(`f${index + 1}`)}`),
    `@function f${count}(x)\nreturn x`,
  ]
    .flatMap((text) => text.split("\n"))
    .map((line) => [line]);
const ELEMENTS =
  "H Li Be B C N O F Na Mg Al Si P S Cl K Ca Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Rb Sr Y Zr Nb Mo Ru Rh Pd".split(
    " ",
  );
const tangle = (index: number) =>
  ELEMENTS.map(
    (symbol, place) => symbol + (1 + (((index + 3) ** 3 * (place + 7) ** 2 * 7919) % 999_983)),
  ).join("");

/** For each limit: what its refusal says, and a maker of a call that is past it. */
const PAST_LIMITS: Record<string, [RegExp, () => () => unknown]> = {
  "formula length": [/10,?000/, () => call("MOLARMASS", "CH2".repeat(10_000))],
  "bracket depth": [/50/, () => call("MOLARMASS", `${"(".repeat(4000)}H${")".repeat(4000)}`)],
  count: [/1e\+12/, () => call("MOLARMASS", "((C999999)999999)999999")],
  charge: [/charge/i, () => call("MOLARMASS", "Fe+99999")],
  "FROMPERCENT multiple": [/10,?000/, () => call("FROMPERCENT", [["C", "H"]], [[80, 20]], 1e9)],
  "isotope table atoms": [/too large/, () => call("ISOTOPEPATTERN", "C900000000")],
  "isotope pattern work": [/large/, () => call("ISOTOPEPATTERN", "Sn90000000", 1e-90)],
  isotopologues: [/threshold/, () => call("ISOTOPOLOGUES", "C6500H10000N1700O2000S50", 1e-12)],
  "equation length": [/32,?767/, () => call("BALANCE", `H2 = ${"H + ".repeat(20_000)}H`)],
  "equation species": [/100/, () => call("BALANCE", `H2 = ${"H + ".repeat(200)}H`)],
  "balancing work": [
    /large|steps|many/,
    () =>
      call(
        "BALANCE",
        `${times(40, tangle).join("+")} = ${times(40, (index) => tangle(index + 50)).join("+")}`,
        "ppinv",
      ),
  ],
  "table rows": [
    /200000/,
    () =>
      call(
        "RMC",
        [["Compound", "MW", "$/kg"], ...times(200_001, (index) => [`M${index}`, 1, 1])],
        [
          ["Step", "Compound", "Equiv"],
          [1, "M1", 1],
          [1, "M2", 1],
        ],
      ),
  ],
  "COSTSCAN values": [
    /values/,
    () =>
      call(
        "COSTSCAN",
        ...Object.values(randomRoute(1, 100)).map(({ rows }) => rows),
        "Solvent 1",
        "$/kg",
        times(20_000, (index) => [index]),
      ),
  ],
  "written rows": [
    /100000/,
    () => {
      const { materials, route } = randomRoute(1, 16_000);
      const { costs } = evaluateRoute(materials, route);
      return () => new Placement([]).add(resultsDraft(costs));
    },
  ],
  "CSV rows": [
    /200000/,
    () => {
      const bytes = Buffer.from(`Step,Compound,Equiv\n${"1,Water,1\n".repeat(1_000_000)}`);
      return () => readDelimited(bytes, "Route", undefined, []);
    },
  ],
  "zip bomb": [
    /unpack/,
    () => {
      const bytes = zipSync({ "xl/workbook.xml": new Uint8Array(100_000_000) });
      return () => readWorkbook(bytes, "bomb.xlsx");
    },
  ],
  "network lines": [/100,000/, () => check(times(100_001, () => ["H + H -> H2 [] 1"]))],
  "network characters": [/20,000,000/, () => check(times(1000, () => [`! ${"x".repeat(30_000)}`]))],
  "network species": [/5,000/, () => check(chain(5001))],
  "species name": [/40/, () => check(table([`${"CH2".repeat(20)} -> H`, 1]))],
  "reaction participants": [/20/, () => check(table([`${"H + ".repeat(30)}H -> H2`, 1]))],
  "expression length": [/32,?767/, () => rate(`1${"+1".repeat(20_000)}`)],
  "all expressions": [
    /2,000,000/,
    () => check(table(...times(100, (index) => ["H -> H", `${index}${"+tgas".repeat(6000)}`]))),
  ],
  "expression depth": [/100/, () => rate(`${"(".repeat(5000)}1${")".repeat(5000)}`)],
  "function depth": [/400/, () => check(withFunctions(1000, (inner) => `${inner}(x) + 1`))],
  "function expansion": [
    /300,000/,
    () => check(withFunctions(40, (inner) => `${inner}(x*x + 1) + ${inner}(exp(x))`)),
  ],
  "Jacobian entries": [/600,000/, () => call("JACOBIAN", chain(1500, "ntot"), [["C1", 1]], [["tgas", 10]])],
  "simulated species": [/2,000/, () => call("SIMULATE", chain(2500), [["C1", 1]], [[1]])],
  "simulation times": [
    /10,?000/,
    () =>
      call(
        "SIMULATE",
        chain(2),
        [["C1", 1]],
        times(20_000, (index) => [index]),
      ),
  ],
};

async function main() {
  for (const [name, [expected, prepare]] of Object.entries(PAST_LIMITS)) {
    const attempt = prepare();
    globalThis.gc!();
    const start = performance.now();
    const message = await (async () => attempt())().then(() => "", String);
    const seconds = (performance.now() - start) / 1000;
    const isRefused = expected.test(message);
    report(
      `Refusal past the limit on ${name}, against a second`,
      isRefused ? seconds : Infinity,
      { atMost: 1 },
      isRefused ? "" : message || "it was accepted",
    );
  }
}
void main();
