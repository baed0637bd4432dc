import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { example } from "../cli/command";
import { openWorkbook } from "../host/harness";
import { describeWith } from "../tools/find";
import { button, click, openTab, paneText, settled, tableRows } from "./pane";

const DECAY = {
  name: "Decay",
  rows: [
    ["Reaction", "Rate"],
    ["A -> B", "speed"],
    ["H -> H2", 1],
  ],
};
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function open(sheets) {
  const book = await openWorkbook(sheets);
  await openTab(book, "Network");
  return book;
}

async function choose(book, files) {
  const [chooser] = await Promise.all([
    book.page.waitForEvent("filechooser"),
    button(book, "Import file").click(),
  ]);
  await chooser.setFiles(files);
  await book.pane.locator("[role=status], [role=alert]").first().waitFor();
  await settled(book);
}

async function fill(book, fields) {
  for (const [label, text] of Object.entries(fields)) await book.pane.getByLabel(label).fill(text);
}

/** Which of the network code and mathjs the pane has fetched. */
function loaded(book) {
  const scripts = book.requests.filter((url) => /\/(chunks\/.*|functions|taskpane\.\w+)\.js$/.test(url));
  const code = scripts
    .map((url) =>
      readFileSync(
        join(__dirname, "../../dist", url.includes("/chunks/") ? "chunks" : "", basename(url)),
        "utf8",
      ),
    )
    .join();
  return { network: code.includes("KIDA formula"), mathjs: code.includes("Unexpected end of expression") };
}

describeWith("chromium")("the Network tab and functions, in the production bundle", () => {
  test("the network code loads with the first network, and mathjs with the first expression", async () => {
    const book = await open([{ name: "Sheet", rows: [] }]);
    expect(await paneText(book)).toContain("No sheet holds a network");
    expect(loaded(book)).toEqual({ network: false, mathjs: false });
    for (const [cell, entry] of Object.entries({
      A1: "Reaction",
      B1: "Rate",
      A2: "A -> B",
      B2: 0.1,
      D1: "A",
      E1: 1,
    })) {
      await book.type("Sheet", cell, entry);
    }
    await book.type("Sheet", "G1", "=CHEM.SIMULATE(A1:B5,D1:E3,10)");
    expect(await book.value("Sheet", "H2")).toBeCloseTo(Math.exp(-1), 6);
    expect(loaded(book)).toEqual({ network: true, mathjs: false });
    await book.type("Sheet", "B2", "sqrt(0.04)");
    expect(await book.value("Sheet", "H2")).toBeCloseTo(Math.exp(-2), 6);
    expect(loaded(book)).toEqual({ network: true, mathjs: true });
    expect(book.errors).toEqual([]);
  });

  test("a file and its function file go to a new sheet as text", async () => {
    const book = await open([{ name: "Hydrogen", rows: [["mine"]] }]);
    const paths = [example("hydrogen.krome_functions"), example("hydrogen.krome")];
    await choose(book, paths);
    expect(await paneText(book)).toMatch(
      /Imported to the sheet "hydrogen 2".*6 species, 11 reactions.*Nothing is wrong/,
    );
    const text = paths
      .reverse()
      .map((path) => readFileSync(path, "utf8"))
      .join("");
    expect((await book.values("hydrogen 2")).flat()).toEqual(text.trimEnd().split("\n"));
    expect(await book.values("Hydrogen")).toEqual([["mine"]]);
    expect(book.errors).toEqual([]);
  });

  test("a large file is written in batches, and a line that looks like a formula stays text", async () => {
    const book = await open([]);
    await choose(book, [file("large.dat", `=1+1\nH -> H [] 1\n${`! ${"x".repeat(1000)}\n`.repeat(6000)}`)]);
    expect(await book.value("large", "A1")).toBe("=1+1");
    expect(await book.value("large", "A6002")).toHaveLength(1002);
    expect(await book.largestRequestBytes()).toBeLessThan(5e6);
    expect(await paneText(book)).toContain("Error in large!A1");
  });

  test("a file without reactions adds no sheet", async () => {
    const book = await open([DECAY]);
    await choose(book, [file("letter.txt", "Dear reader")]);
    expect(await paneText(book)).toContain("holds no reactions");
    expect(await book.sheetNames()).toEqual(["Decay"]);
  });

  test("picking a sheet shows its findings, and a click selects the row", async () => {
    const book = await open([{ name: "Lines", rows: [["H -> H [] 1", "a note"]] }, DECAY]);
    expect(await paneText(book)).toContain("1 species, 1 reaction");
    await book.pane.getByLabel("Network sheet").selectOption("Decay");
    await book.pane.getByRole("button", { name: /H → H2: Mass is not conserved/ }).click();
    await book.page.waitForFunction(() => window.controls.selection().address === "A3");
    expect(await book.selection()).toEqual({ sheet: "Decay", address: "A3" });
  });

  test("a simulation uses the sheet as it is now, is plotted, and can be written", async () => {
    const book = await open([DECAY]);
    await openTab(book, "Simulate");
    await fill(book, { "Starting abundances": "A = 100", "End time": "10" });
    await click(book, "Run simulation");
    expect(await paneText(book)).toContain("The rates need speed");
    await fill(book, { Conditions: "speed\t0,1" });
    await book.type("Decay", "B2", "2*speed");
    await click(book, "Run simulation");
    expect((await tableRows(book, "Final densities")).slice(0, 2)).toEqual([
      ["B", "8.647e+1"],
      ["A", "1.353e+1"],
    ]);
    expect(
      await book.pane
        .getByRole("img", { name: /Densities of A and B .* logarithmic/ })
        .locator("path")
        .count(),
    ).toBe(2);
    await click(book, "Write to a new sheet");
    expect(await book.values("Decay simulation", "A102:B102")).toEqual([
      [10, expect.closeTo(100 * Math.exp(-2), 4)],
    ]);
    expect(book.errors).toEqual([]);
  });

  test("a long simulation shows progress, and stops on Cancel", async () => {
    const idle = Array.from({ length: 1500 }, (_, i) => [`Q${i} + A -> Q${i + 1} + A`, 1]);
    const book = await open([
      {
        name: "Hunt",
        rows: [["Reaction", "Rate"], ["A -> 2 A", 1], ["A + B -> 2 B", 1], ["B ->", 1], ...idle],
      },
    ]);
    await openTab(book, "Simulate");
    await fill(book, { "Starting abundances": "A 3\nB 1", "End time": "5000" });
    await button(book, "Run simulation").click();
    await book.pane.getByText(/Reached [1-9]/).waitFor();
    await button(book, "Cancel").click();
    await settled(book);
    expect(await paneText(book)).toContain("Cancelled.");
  });

  test("code can be copied and saved", async () => {
    const book = await open([DECAY]);
    await openTab(book, "Code");
    await book.pane.getByLabel("Language").selectOption("python");
    await book.pane.getByLabel("Part").selectOption("rates");
    await click(book, "Generate");
    const code = "k[0] = speed\nk[1] = 1.0\n";
    const [download] = await Promise.all([book.page.waitForEvent("download"), click(book, "Save")]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
      "rates.py",
      code,
    ]);
    await click(book, "Copy");
    await book.pane.getByLabel("Language").selectOption("c");
    expect(await button(book, "Copy").count()).toBe(0);
    await openTab(book, "Simulate");
    await book.pane.getByLabel("Starting abundances").press("ControlOrMeta+V");
    expect(await book.pane.getByLabel("Starting abundances").inputValue()).toBe(code);
  });
});
