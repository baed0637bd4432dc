import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { openWorkbook, type Options } from "../../host/harness";
import type { StartingSheet } from "../../host/settings";
import type { Actions } from "./page";

let folder: string | undefined;

afterAll(() => folder && rmSync(folder, { recursive: true }));

/** The built add-in, with page.ts in place of the pane. */
function testAddIn(): string {
  const copy = mkdtempSync(path.join(tmpdir(), "chemsheet-pane-"));
  cpSync(path.join(__dirname, "../../../dist"), copy, { recursive: true });
  buildSync({ entryPoints: [path.join(__dirname, "page.ts")], bundle: true, outdir: copy });
  const page = path.join(copy, "taskpane.html");
  writeFileSync(page, readFileSync(page, "utf8").replace(/taskpane\.\w+\.js/, "page.js"));
  return copy;
}

/** A workbook whose `act` calls taskpane/excel, and throws a Refusal as an Error that starts "Refused: ". */
export async function open(sheets?: StartingSheet[], options?: Options) {
  const book = await openWorkbook(sheets, { folder: (folder ??= testAddIn()), ...options });
  await book.pane.waitForFunction(() => "act" in window);
  async function act<Name extends keyof Actions>(name: Name, ...values: Parameters<Actions[Name]>) {
    const json = await book.pane.evaluate(
      ([name, values]) => Reflect.get(window, "act")(name, values),
      [name, JSON.stringify(values)],
    );
    const { value, refusal } = JSON.parse(json);
    if (refusal) throw new Error(`Refused: ${refusal}`);
    return value as Awaited<ReturnType<Actions[Name]>>;
  }
  return { ...book, act };
}
