import { commandInFolder, example } from "./command";

const { run, write } = commandInFolder();

test("the example is sound, and its function file is found", () => {
  const { status, stdout } = run("network", example("hydrogen.krome"), "--strict");
  expect([status, stdout]).toEqual([0, "6 species, 11 reaction(s), 0 error(s), 0 warning(s)\n"]);
});

test("findings name their file and line, and errors stop the code", () => {
  write("bad", "H -> H2 [] 1\nnonsense\n");
  write("bad_functions", "# note\n@function f(x)\nreturn (\n");
  const { status, stdout } = run("network", "bad");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^bad:2: error: .*\nbad_functions:3: error: .*\nbad:1: warning: Mass .*\[mass\]/);
  expect(run("network", "bad", "--code", "c")).toMatchObject({ status: 1, stdout: "" });
});

test("a table in UTF-16 gives a part with options; warnings fail only when strict", () => {
  write("table.csv", Buffer.from('\ufeffReaction,Rate\r\nA → B,"max(tgas, 2)"\r\n', "utf16le"));
  const { status, stdout } = run(
    "network",
    "table.csv",
    "--code",
    "py",
    "--part",
    "rates",
    "--option",
    "k=r",
    "offset=1",
  );
  expect([status, stdout]).toEqual([0, "r[1] = max(tgas, 2.0)\n"]);
  expect(run("network", "table.csv", "--strict").status).toBe(1);
  write("comma.csv", "Reaction,Rate\nA -> B,1,5\n");
  expect(run("network", "comma.csv")).toMatchObject({ status: 1, stderr: expect.stringContaining("Row 2") });
});

test("long output reaches a pipe whole", () => {
  write("long", "H -> H+ + E [] 1.23456789\n".repeat(20_000));
  expect(run("network", "long", "--code", "c", "--part", "rates").stdout).toMatch(
    /k\[19999\] = 1.23456789;\n$/,
  );
});

test.each([
  "--code cobol",
  "--part rates",
  "--code c --part all",
  "--code c --option cse",
  "--code c --option offset=1",
])("%s is a wrong call", (words) => {
  expect(run("network", example("hydrogen.krome"), ...words.split(" ")).status).toBe(2);
});

test("SIMULATE takes five arguments", () => {
  expect(run("call", "SIMULATE", "1", "2", "3", "4", "5", "6").stderr).toContain("at most 5");
});
