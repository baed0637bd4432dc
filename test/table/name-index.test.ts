import fc from "fast-check";
import { NameIndex } from "../../src/table/name-index";

test("it keeps the first item of each name, as a Map would, even when full", () => {
  // The first two names have the same hash.
  const names = fc.array(
    fc.oneof(
      fc.constantFrom("costarring", "liquid", "", "__proto__"),
      fc.string({ unit: "binary", maxLength: 3 }),
    ),
  );
  const property = fc.property(names, names, (added, asked) => {
    const [index, map] = [new NameIndex(added.length), new Map()];
    added.forEach((name, place) => {
      expect(index.add({ name, place })).toBe(!map.has(name));
      if (!map.has(name)) map.set(name, { name, place });
    });
    for (const name of [...added, ...asked]) expect(index.get(name)).toEqual(map.get(name));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
