import { basename, extname } from "node:path";
import { listed, quote, Refusal, type Problem } from "../src/problem";
import { findInputSheets, isMaterialsSheet, NO_ROUTE, type InputSheets } from "../src/report/workbook";
import type { Sheet } from "../src/table/cell";
import { tidy } from "../src/table/text";
import { readDelimited } from "./csv";
import { checkEncoding, readFile } from "./files";
import { WrongCall } from "./wrong-call";
import { readInputs } from "./xlsx/read-inputs";

export interface InputOptions {
  materials?: string;
  route?: string;
  encoding?: string;
  out?: string;
}

export interface CostInput extends InputSheets {
  /** Absent for a route in a text file. */
  workbook?: { bytes: Uint8Array; sheets: Sheet[] };
}

/** By its name, or by the signature of a zip or of Office's older container, whatever its name. */
function isWorkbook(path: string, bytes: Uint8Array): boolean {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  return (
    /^\.(?:xl[st][xmb]?|ods)$/i.test(extname(path)) || signature === "504b0304" || signature === "d0cf11e0"
  );
}

const isNamed = ({ name }: Sheet, wanted: string) => tidy(name).toLowerCase() === tidy(wanted).toLowerCase();

function chooseRoute(sheets: Sheet[], routes: Sheet[], wanted: string | undefined): Sheet[] {
  if (routes.length === 0 && wanted === undefined) throw new Refusal(NO_ROUTE);
  if (wanted === undefined) return routes;
  const named = sheets.find((sheet) => isNamed(sheet, wanted));
  if (named) return [named];
  const mend =
    routes.length > 0 ? `The routes are ${listed(routes.map(({ name }) => quote(name)))}.` : NO_ROUTE.mend;
  throw new Refusal({ cause: `There is no sheet named ${quote(wanted)}.`, mend });
}

export function readCostInput(path: string, options: InputOptions, problems: Problem[]): CostInput {
  checkEncoding(options.encoding);
  const bytes = readFile(path);
  if (isWorkbook(path, bytes)) {
    if (options.materials !== undefined)
      throw new WrongCall("--materials goes with a CSV route: a workbook has its own Materials sheet.");
    const { route, out } = options;
    const sheets = readInputs(bytes, basename(path), {
      isRoute: route === undefined ? undefined : (sheet) => isNamed(sheet, route),
      willWrite: out !== undefined,
    });
    const { materials, routes } = findInputSheets(sheets);
    return { materials, routes: chooseRoute(sheets, routes, route), workbook: { bytes, sheets } };
  }
  if (options.materials === undefined) {
    throw new WrongCall(
      `${basename(path)} is not a workbook. For a route in a CSV file, add --materials MATERIALS.csv.`,
    );
  }
  const text = (file: string, contents: Uint8Array) =>
    readDelimited(contents, basename(file, extname(file)), options.encoding, problems);
  const materialBytes = readFile(options.materials);
  const materials = isWorkbook(options.materials, materialBytes)
    ? readInputs(materialBytes, basename(options.materials), { isRoute: () => false }).find(isMaterialsSheet)
    : text(options.materials, materialBytes);
  const routes = [text(path, bytes)];
  return { materials, routes: chooseRoute(routes, routes, options.route) };
}
