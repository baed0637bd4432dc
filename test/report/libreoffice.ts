import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readWorkbook } from "../../cli/xlsx/read";
import type { Sheet } from "../../src/table/cell";
import { findTool } from "../tools/find";

/** By default LibreOffice keeps the results that were saved in the file. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`;

/** Each workbook's sheets once LibreOffice has recalculated it. One call takes them all, since starting is slow. */
export function recalculate(workbooks: Uint8Array[]): Sheet[][] {
  const folder = mkdtempSync(join(tmpdir(), "chemsheet-"));
  try {
    mkdirSync(join(folder, "profile", "user"), { recursive: true });
    writeFileSync(join(folder, "profile", "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    names.forEach((name, index) => writeFileSync(join(folder, name), workbooks[index]));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync(
      findTool("libreoffice"),
      [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names],
      { cwd: folder, stdio: "pipe" },
    );
    return names.map((name) => readWorkbook(readFileSync(join(folder, "out", name)), name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
