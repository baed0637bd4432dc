import fc from "fast-check";
import { NameIndex } from "../../src/table/name-index";

test("it finds the first row of each name, even when full", () => {
  // The first two names have the same hash.
  const names = fc.array(
    fc.oneof(
      fc.constantFrom("costarring", "liquid", "", "__proto__"),
      fc.string({ unit: "binary", maxLength: 3 }),
    ),
  );
  const property = fc.property(names, names, (added, asked) => {
    const index = new NameIndex(added.length, (row) => added[row]);
    added.forEach((name, row) => expect(index.add(name, row)).toBe(added.indexOf(name)));
    for (const name of [...added, ...asked]) expect(index.rowOf(name)).toBe(added.indexOf(name));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
