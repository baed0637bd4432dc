import { readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import * as exported from "../../functions";

const built = (file: string) => readFileSync(path.join(__dirname, "../../dist", file), "utf8");
const metadata = JSON.parse(built("functions.json"));
const ids = metadata.functions.map(({ id }) => id).sort();

test("functions.json lists the exported functions, and lets error cells reach them", () => {
  expect(ids).toContain("MOLARMASS");
  expect(ids).toEqual(Object.keys(exported).sort());
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
});

test("functions.js registers each of them once, as soon as it runs", () => {
  const registered: [string, string][] = [];
  const page = {
    CustomFunctions: { associate: (id, code) => registered.push([id, typeof code]) },
    document: { currentScript: { tagName: "SCRIPT", src: "https://localhost:3000/functions.js" } },
  };
  runInNewContext(built("functions.js"), Object.assign(page, { self: page }));
  expect(registered.sort()).toEqual(ids.map((id) => [id, "function"]));
});

test.each<[string, typeof metadata]>(metadata.functions.map((each) => [each.name, each]))(
  "%s has a legal name, help, and arguments that take any range",
  (name, { description, helpUrl, parameters, result }) => {
    // Microsoft asks for three characters, so MZ has a twin with a longer name.
    expect(name === "MZ" ? ids.find((id) => id === "MASSTOCHARGE") : name).toMatch(/^[A-Z][A-Z\d._]{2,127}$/);
    expect(name).not.toMatch(/^[A-Z]{1,3}\d+$/);
    expect(description).toMatch(/\w/);
    expect(helpUrl).toBe(`https://localhost:3000/help.html#${name.toLowerCase()}`);
    expect(result.dimensionality).toBe("matrix");
    for (const parameter of parameters) {
      expect(parameter).toMatchObject({
        description: expect.stringMatching(/\w/),
        type: "any",
        dimensionality: "matrix",
      });
    }
  },
);
