import { commandInFolder } from "./command";

const { run, pipe } = commandInFolder();

test.each([
  ["chem.recycle 4", 0, /^0\.75\n$/],
  ['MOLARMASS [["H2O","H2O)"]]', 1, /^18\.015\d*\t#VALUE! /],
  ["RECYCLE -1", 1, /cannot be used -1 times/],
  ["RECYCLE 1 2 3", 2, /at most 2/],
  ["constructor", 2, /no function constructor/],
])("call %s exits with %i", (words, status, output) => {
  const result = run("call", ...words.split(" "));
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(output)]);
});

test("--jsonl answers every line, whatever the lines before it held", () => {
  const lines = ['{"fn":"RECYCLE","args":[0]}', "{", "", '{"fn":"NONE"}', '{"fn":"RECYCLE","args":[2]}'];
  const { stdout } = pipe(lines.join("\r\n"), "call", "--jsonl");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([{ code: "#VALUE!" }, { error: expect.any(String) }, { code: "#NAME?" }, { value: 0.5 }]);
});
