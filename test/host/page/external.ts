import type { Workbook } from "../excel/workbook";
import type { Settings } from "../settings";
import { answerBatch } from "./batch";
import type { AddInFunctions } from "./custom-functions";
import type { Syncs } from "./syncs";

export interface Host {
  workbook: Workbook;
  functions: AddInFunctions;
  syncs: Syncs;
  settings: Settings;
}

type Done = (reply: unknown) => void;

const BATCH_CALL = 93;
const MESSAGE_EVENT = 33;
const RIBBON_COMMAND_EVENT = 39;
const REQUIREMENT_SETS = {
  excelapi: 1.12,
  sharedruntime: 1.1,
  customfunctions: 1.9,
  customfunctionsruntime: 1.3,
};
const LIGHT = { bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x242424 };
const DARK = { bodyBackgroundColor: 0x262626, bodyForegroundColor: 0xffffff };

/** An array as Office.js on Windows expects it from the host. */
function safeArray(...items: unknown[]) {
  return { toArray: () => items, dimensions: () => 1 };
}

function contextFor({ dark }: Settings) {
  const theme = dark ? DARK : LIGHT;
  return {
    GetAppType: () => 1,
    GetSolutionRef: () => "chemsheet",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSettings: () => ({ Read() {} }),
    GetSupportedMatrix: () => JSON.stringify(REQUIREMENT_SETS),
    GetOfficeThemeInfo: () =>
      JSON.stringify({
        ...theme,
        controlBackgroundColor: theme.bodyBackgroundColor,
        controlForegroundColor: theme.bodyForegroundColor,
      }),
  };
}

function unknown(what: string): never {
  console.error(`The stand-in host does not know ${what}.`);
  throw new Error(what);
}

/** The `window.external` through which Office.js talks to desktop Excel. */
export function externalFor(host: Host) {
  return {
    // The last field starts the custom functions runtime.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => contextFor(host.settings),
    Execute(call: number, parameters: string[][], done: Done) {
      if (call !== BATCH_CALL) unknown(`Office call ${call}`);
      void answerBatch(host, parameters[0][4]).then((json) => done(safeArray(0, safeArray(200, [], json))));
    },
    RegisterEvent(
      event: number,
      _target: string,
      handler: (event: number, data: unknown) => void,
      done: Done,
    ) {
      if (event === RIBBON_COMMAND_EVENT) return done(safeArray(0));
      if (event !== MESSAGE_EVENT) unknown(`Office event ${event}`);
      // Category 1 is custom functions, and type 1000 a call.
      host.functions.send = (json) => handler(event, safeArray(safeArray(1, 1000, "", json)));
      done(safeArray(0));
    },
  };
}
