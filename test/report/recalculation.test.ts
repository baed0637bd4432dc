import { SUMMARY } from "../../src/report/results-sheet";
import { cellAddress } from "../../src/table/address";
import { randomRoute } from "../costing/random-route";
import { referenceModel } from "../costing/reference-model";
import { awayFromCorner, edited, near, renamed, twoSteps } from "../costing/sheets";
import { describeWith } from "../tools/find";
import { Book, formulaCells, reports } from "./book";
import { recalculate } from "./libreoffice";
import { wideRoute } from "./wide-route";

const asWritten = () => {};
const typing = (cells) => (book) => edited(cells, book);

function changeNumbers({ materials, route }) {
  for (const cells of materials.rows.slice(1))
    if (cells[3]) cells[3] *= 1 + (cells[0].length % 5) + (cells[1] % 1 || 0);
  route.rows.slice(1).forEach((cells, index) => {
    const isProduct = route.rows[index + 2]?.[0] !== cells[0];
    if (isProduct) cells[cells[2] ? 2 : 5] *= 0.8;
    cells[isProduct ? 7 : 6] ??= 0.25;
  });
}

function sortMaterials({ materials: { rows } }) {
  const body = rows.findIndex((cells) => cells.includes("Compound")) + 1;
  rows.push(...rows.splice(body).reverse());
}

function insertRows(book) {
  book.insertRow(book.materials, 2, ["Unused", 50, null, 1000]);
  book.insertRow(book.materials, 6);
  book.insertRow(book.route, 3);
  for (const sheet of [book.materials, book.route]) book.insertRow(sheet, 1, ["A title"]);
}

const both = (first, second) => (book) => [first(book), second(book)];
const NAMES = ["Starting Material", "Bromine", "DCM", "Reagent C", "THF", "Intermediate A", "Product"];
const named = (...names) => {
  const input = renamed(Object.fromEntries(names.map((name, index) => [NAMES[index], name])));
  return { ...input, route: { ...input.route, name: "Bob's route" } };
};
const weighed = () => edited({ route: { G1: "Mass", C6: null, G6: 10, C9: null, G9: 7 } });
const wholePercents = () => edited({ route: { E1: "Recycle (%)", E4: 75, E8: 75 } });
const interpreted = () =>
  edited({
    materials: { E1: "Formula", B3: null, E3: "Br2", D2: "$15.00", D6: "free" },
    route: { C5: "75%", E4: "0,75", E3: "-" },
  });

const RANDOM = [1, 2, 3, 4].flatMap((seed) =>
  Object.entries({ asWritten, changeNumbers, sortMaterials, insertRows }).map(([name, edit]) => [
    `random route ${seed}, ${name}`,
    randomRoute(seed, 2 * seed),
    edit,
  ]),
);

const FOLLOWED = [
  ...RANDOM,
  [
    "names like formulas and patterns",
    named("=1+1", "+A", "1-2", "ab", "a*", "<b>", "~x"),
    both(sortMaterials, insertRows),
  ],
  [
    "names like others",
    named('say "hi"', 7, "CO", "Co", "THF  ", "a?", "=A1"),
    both(sortMaterials, insertRows),
  ],
  [
    "names like numbers",
    named("1e3", "1000 ", "TRUE", "x".repeat(300), "two\nlines", "Compound", "50%"),
    insertRows,
  ],
  [
    "tables away from A1",
    awayFromCorner(),
    both(typing({ materials: { F5: 40 }, route: { E12: 0.5 } }), sortMaterials),
  ],
  ["interpreted values", interpreted(), both(typing({ route: { C9: 0.5, E3: 0.1 } }), sortMaterials)],
  [
    "other units",
    edited({ materials: { C1: "Density (kg/m3)", C4: 1325, C6: 889, D1: "€/g" } }, wholePercents()),
    typing({ route: { E4: 50 } }),
  ],
  ["a very long comment", edited({ route: { A11: `# ${"word ".repeat(2000)}` } }), asWritten],
  ["a price of 0 and a cleared Recycle", twoSteps(), typing({ materials: { D2: 0 }, route: { E4: null } })],
  ["a step with hundreds of feeders and portions", wideRoute(260, 20), asWritten],
];

const STALE = [
  ["a row is added at the end", typing({ route: { A10: 2, B10: "THF", D10: 1 } })],
  ["a row is inserted", (book) => book.insertRow(book.route, 4, [1, "THF", null, 2])],
  ["a row without a Step is inserted", (book) => book.insertRow(book.route, 4, [null, "THF", null, 2])],
  ["a row is deleted", (book) => book.deleteRow(book.route, 3)],
  ["rows are moved", (book) => book.swapRows(book.route, 2, 3)],
  ["rows are sorted", ({ route: { rows } }) => rows.push(...rows.splice(1).reverse())],
  ["a compound is replaced", typing({ route: { B4: "THF" } })],
  ["a row goes to another step", typing({ route: { A4: 2 } })],
  ["a row is commented out", typing({ route: { A3: "#1" } })],
  ["a row is commented in", typing({ route: { A3: 1 } }), edited({ route: { A3: "#1" } })],
  ["a row gets another kind of amount", typing({ route: { D3: 2 } })],
  ["a yield is cleared", typing({ route: { C9: null } })],
  ["a yield is 0", typing({ route: { C9: 0 } })],
  ["a Recycle is 75", typing({ route: { E4: 75 } })],
  ["a Recycle is text", typing({ route: { E3: "half" } })],
  ["a share is typed among whole percents", typing({ route: { E4: 0.8 } }), wholePercents()],
  ["a Mass column is added", typing({ route: { G1: "Mass", G2: 5, G3: 9 } })],
  ["a price is cleared", typing({ materials: { D2: null } })],
  ["a price is text", typing({ materials: { D2: "ask" } })],
  ["a price is negative", typing({ materials: { D2: -1 } })],
  ["the price's unit changes", typing({ materials: { D1: "$/g" } })],
  ["a weighed product loses its MW", typing({ materials: { B8: null } }), weighed()],
  ["a material is renamed", typing({ materials: { A3: "Br2" } })],
  ["a material is deleted", (book) => book.deleteRow(book.materials, 3)],
  ["a material is listed twice", typing({ materials: { A9: "Bromine", B9: 159.81, D9: 7 } })],
  ["an oddly named material is listed twice", typing({ materials: { A9: "a*", D9: 7 } }), named("a*")],
  ["an Assay column is added", typing({ materials: { E1: "Assay", E3: 0.5 } })],
  ["a % Assay column is added", typing({ materials: { E1: "% Assay", E3: 50 } })],
  ["an Assay is filled in", typing({ materials: { E3: 0.5 } }), edited({ materials: { E1: "Assay" } })],
  ["a text price changes", typing({ materials: { D2: "$16.00" } }), interpreted()],
  ["a Formula that gives a MW changes", typing({ materials: { E3: "Cl2" } }), interpreted()],
].map(([name, edit, input = twoSteps()]) => [name, input, edit]);

const NO_DENSITY = ["no density", edited({ materials: { C3: 3.1 } }), typing({ materials: { C3: null } })];

describeWith("libreoffice")("recalculated by LibreOffice", () => {
  const outcomes = new Map();
  const headline = ([results]) =>
    ["rmc", "cost", "pmi", "sequence", "yield"].map(
      (figure) => results.rows[SUMMARY[figure].row][SUMMARY[figure].column],
    );

  beforeAll(() => {
    const books = [...FOLLOWED, ...STALE, NO_DENSITY].map(([name, input, edit]) => {
      const book = new Book(input);
      edit(book);
      return { name, book };
    });
    recalculate(books.map(({ book }) => book.bytes())).forEach((sheets, index) =>
      outcomes.set(books[index].name, { book: books[index].book, sheets: sheets.slice(2) }),
    );
  }, 300_000);

  test.each(FOLLOWED.map(([name]) => name))("every cell is as if costed again: %s", (name) => {
    const { book, sheets } = outcomes.get(name);
    const fresh = reports(book);
    // The purchase list keeps the order in which it was written.
    const [bought, { rows }] = [sheets[2].rows, fresh[2].plan];
    const first = rows.findIndex((cells) => cells[1]?.value === "To buy, after recycling") + 1;
    const place = (cells) => bought.findLastIndex((found) => found[1] === cells[1].value);
    rows.push(...rows.splice(first).sort((a, b) => place(a) - place(b)));
    const wrong = fresh.flatMap(({ plan }, sheet) =>
      plan.rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => {
          const [wanted, found] = [cell?.value ?? "", sheets[sheet].rows[row]?.[column] ?? ""];
          const isRight = typeof wanted === "number" ? near(wanted).asymmetricMatch(found) : found === wanted;
          const isTag = String(wanted).startsWith("Chemsheet row");
          return isRight || isTag
            ? []
            : { cell: `${plan.name}!${cellAddress({ row, column })}`, wanted, found };
        }),
      ),
    );
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(formulaCells(book.reports).length).toBeGreaterThan(100);
  });

  test.each(RANDOM.map(([name]) => name).filter((name) => !name.endsWith("insertRows")))(
    "the summary is the reference model's: %s",
    (name) => {
      const { book, sheets } = outcomes.get(name);
      const model = referenceModel(book);
      expect(headline(sheets)).toEqual(
        [model.rmc, model.cost, model.pmi, model.sequence, model.yield].map(near),
      );
    },
  );

  test.each(STALE.map(([name]) => name))("every sheet says to cost again when %s", (name) => {
    const { sheets } = outcomes.get(name);
    const [results, comparison, batch] = sheets;
    expect(headline(sheets)).toEqual(["Cost again", "Cost again", "Cost again", "", ""]);
    expect(comparison.rows[5].slice(2, 8)).toEqual(Array(6).fill("Cost again"));
    expect(results.rows[2][0]).toMatch(/^Out of date/);
    // The batch sheet has no use for the MW of a weighed product.
    if (name.includes("weighed")) return;
    expect(batch.rows[2][0]).toMatch(/^Out of date/);
    expect(
      batch.rows
        .slice(4)
        .flatMap((cells) => cells.slice(2, 6))
        .filter((cell) => typeof cell === "number"),
    ).toEqual([]);
  });

  test("clearing a density that only gives litres stops the batch sheet alone", () => {
    const [results, , batch] = outcomes.get(NO_DENSITY[0]).sheets;
    expect(headline([results])[0]).toBeCloseTo(54.40997, 5);
    expect(batch.rows[4][2]).toBe("Cost again");
  });
});
