import { join } from "node:path";
import { commandInFolder } from "../cli/command";

/** Saved by the release that brought in each format, with a note beside and below each sheet of ours. Never regenerate one. */
const WORKBOOKS = ["format-1.xlsx"];
const WRITTEN = [
  "Linear route results",
  "Convergent route results",
  "Route comparison",
  "Linear route batch",
  "Convergent route batch",
];

const { run, sheets } = commandInFolder();
const notes = ({ rows }) => rows.flat().filter((cell) => String(cell).startsWith("Note "));
const summary = ({ rows }) => rows.slice(3, 6).map((cells) => cells[2]);

test.each(WORKBOOKS)("%s gives the figures that it was saved with, and is rewritten in place", (file) => {
  const path = join(__dirname, file);
  const { status, stdout } = run("cost", path, "--batch", "25", "--json", "--out", "again.xlsx");
  const [before, after] = [sheets(path), sheets("again.xlsx")];
  const { routes, problems } = JSON.parse(stdout);
  expect([status, problems]).toEqual([0, []]);
  expect(routes.map((route) => Object.keys(route))).toEqual(
    routes.map(() => expect.arrayContaining(["route", "product", "rmc", "cost", "pmi", "batch"])),
  );
  expect(after.map(({ name }) => name)).toEqual([
    "Materials",
    "Linear route",
    "Convergent route",
    ...WRITTEN,
  ]);
  expect(after.slice(0, 3)).toEqual(before.slice(0, 3));

  routes.forEach(({ rmc, cost, pmi }, index) => {
    const saved = summary(before[3 + index]).map((value) => expect.closeTo(value, 9));
    expect([[rmc, cost, pmi], summary(after[3 + index])]).toEqual([saved, saved]);
  });
  expect(after.slice(3).map(notes)).toEqual(WRITTEN.map(() => ["Note beside", "Note below"]));
});
