import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BALANCE, MASSES } from "../../functions/reaction";

const page = readFileSync(join(__dirname, "../../docs/reactions.md"), "utf8");
const cells = (pattern) => [...page.matchAll(pattern)].map((match) => match.slice(1));

test.each(cells(/\| `(.+ -> .+)` +\| `(.+ → .+)`/g))(
  "%s balances as the page says",
  async (text, expected) => {
    expect(await BALANCE([[text]])).toEqual([[expected]]);
  },
);

test.each(cells(/^\| `(.+ -> .+)` +\| (.+\.) +\|$/gm))(
  "%s is refused as the page says",
  async (text, cause) => {
    await expect(BALANCE([[text]])).rejects.toThrow(cause);
  },
);

test("the weighing table is the one that MASSES gives", async () => {
  const [[text, mass]] = cells(/MASSES\("(.+)", (\d+)\)/g);
  const [, ...rows] = await MASSES([[text]], [[mass]]);
  const shown = cells(/^\| (\w+) +\| (Reactant|Product) +\| (\S+) +\| (\S+) +\| (\S+) +\|$/gm);
  expect(
    rows.map(([species, side, , normalized, molarMass, , grams]) => [
      species,
      side,
      normalized,
      molarMass,
      grams,
    ]),
  ).toEqual(
    shown.map(([species, side, ...figures]) => [
      species,
      side,
      ...figures.map((each) => expect.closeTo(Number(each), 3)),
    ]),
  );
});
