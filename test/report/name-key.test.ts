import { nameKey } from "../../src/report/live/name-key";
import { tidy } from "../../src/table/text";

test("a name's key ignores exactly the characters that costing ignores", () => {
  const differing = [];
  for (let code = 0; code <= 0xffff; code++) {
    const character = String.fromCharCode(code);
    const name = `${character}A${character}${character}B${character}`;
    for (const clean of ["AB", "A B"])
      if ((tidy(name) === clean) !== (nameKey(name) === nameKey(clean))) differing.push(code);
  }
  expect(differing).toEqual([]);
});
