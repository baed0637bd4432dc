import "@univerjs/preset-sheets-core/lib/index.css";
import { Workbook } from "../excel/workbook";
import { DEFAULT_SETTINGS, type Settings, type StartingSheet } from "../settings";
import { controlsFor, type Controls } from "./controls";
import { AddInFunctions } from "./custom-functions";
import { externalFor } from "./external";
import { calculated, startGrid } from "./grid";
import { paint } from "./paint";
import { Syncs } from "./syncs";

declare global {
  interface Window {
    start: typeof start;
    controls: Controls;
    connectPane: () => unknown;
    runHook: (index: number) => Promise<void>;
  }
}

const PAINT_MILLISECONDS = 300;

async function start({ sheets, settings }: { sheets: StartingSheet[]; settings: Settings }): Promise<void> {
  const functions = new AddInFunctions(settings);
  const syncs = new Syncs();
  await startGrid();
  const workbook = new Workbook(functions, settings);
  window.connectPane = () => externalFor({ workbook, functions, syncs, settings });
  window.controls = controlsFor(workbook, syncs, functions);
  const pane = document.querySelector("iframe")!;
  pane.style.width = `${settings.paneWidth}px`;
  pane.src = `${settings.subPath}taskpane.html`;
  await functions.register();
  // Office.js then throws ApiNotFound for a call newer than the requirement sets that we report.
  Reflect.get(pane.contentWindow!, "OfficeExtension").CommonUtility._doApiNotSupportedCheck = true;
  workbook.Worksheets.fill(sheets);
  await calculated();
}

async function preview(): Promise<void> {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  await start({ sheets: [], settings: { ...DEFAULT_SETTINGS, dark } });
  document.body.dataset.ready = "";
  for (;;) {
    await paint();
    await new Promise((resolve) => setTimeout(resolve, PAINT_MILLISECONDS));
  }
}

window.start = start;
// A test starts the host itself, with its own sheets and settings.
if (location.search !== "?wait") void preview();
