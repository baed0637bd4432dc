import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
} from "@univerjs/preset-sheets-core";
import type { Settings } from "../settings";
import { services } from "./grid";

export type Compute = (values: (BaseValueObject | undefined)[]) => Promise<BaseValueObject>;

interface Metadata {
  allowErrorForDataTypeAny?: boolean;
  functions: { id: string; name: string; parameters: { optional?: boolean; dimensionality?: string }[] }[];
}
type Result = [call: number, isValue: boolean, value: unknown, errorCode: number];

/** By the number that Office.js gives them. Any other is #VALUE!. */
const ERRORS = new Map([
  [1, "#N/A"],
  [5, "#DIV/0!"],
  [6, "#NUM!"],
  [8, "#NULL!"],
  [9, "#NAME?"],
]);
const ERRORS_ALLOWED = 4;
const START_MILLISECONDS = 60_000;

export const errorValue = (text: string) => ErrorValueObject.create(text as ErrorType);

/** Adds a function to the grid's engine, or with no `compute` takes it away. */
export function defineFunction(name: string, compute?: Compute): void {
  class Defined extends BaseFunction {
    override isAsync = () => true;
    override calculate = (...values: BaseValueObject[]) => new AsyncObject(compute!(values));
  }
  const functions = services.get(IFunctionService);
  if (compute) functions.registerExecutors(new Defined(name));
  else functions.unregisterExecutors(name);
  functions.deleteFormulaAstCacheKey(name);
}

/** The add-in's worksheet functions: the grid calls them, and Office.js answers through the last methods. */
export class AddInFunctions {
  send?: (json: string) => void;
  readonly byName = new Map<string, Compute>();
  /** Each error's message, which Excel would show beside its cell. */
  readonly messages: string[] = [];
  private readonly waiting = new Map<number, (result: Result) => void>();
  private calls = 0;
  private onReady = () => {};
  private readonly ready = new Promise<void>((resolve, reject) => {
    this.onReady = resolve;
    setTimeout(() => reject(new Error("Office.js did not start in the pane.")), START_MILLISECONDS);
  });

  constructor(private readonly settings: Settings) {}

  async register(): Promise<void> {
    const response = await fetch(`${this.settings.subPath}functions.json`);
    if (!response.ok) throw new Error("There is no functions.json. Run `npm run build:addin` first.");
    const metadata: Metadata = await response.json();
    await this.ready;
    for (const each of metadata.functions) {
      const compute: Compute = (values) => this.call(each, values, metadata.allowErrorForDataTypeAny);
      this.byName.set(`CHEM.${each.name}`, compute);
      defineFunction(`CHEM.${each.name}`, compute);
    }
  }

  private async call(
    { id, parameters }: Metadata["functions"][0],
    values: Parameters<Compute>[0],
    allowErrors = false,
  ) {
    if (values.length > parameters.length || parameters.some((each, i) => !each.optional && !values[i])) {
      return errorValue("#VALUE!");
    }
    const passed = parameters.map(({ dimensionality }, i) => {
      // An empty cell comes as an array; a lone null is an argument left out between commas.
      const rows = values[i] && !values[i].isNull() ? this.toRows(values[i]) : null;
      return dimensionality === "matrix" ? rows : (rows?.[0][0] ?? null);
    });
    const call = ++this.calls;
    const [, isValue, value, errorCode] = await new Promise<Result>((resolve) => {
      this.waiting.set(call, resolve);
      this.send!(JSON.stringify([call, id, passed, "", allowErrors ? ERRORS_ALLOWED : 0]));
    });
    return this.fromResult(isValue ? value : { code: ERRORS.get(errorCode) ?? "#VALUE!", message: value });
  }

  private toRows(value: BaseValueObject): unknown[][] {
    const toCell = (cell?: BaseValueObject | null | void) => {
      if (!cell || cell.isNull()) return this.settings.blank;
      return cell.isError() ? { type: "CustomFunctionError", code: cell.getValue() } : cell.getValue();
    };
    if (!(value instanceof ArrayValueObject)) return [[toCell(value)]];
    return Array.from({ length: value.getRowCount() }, (_, row) =>
      Array.from({ length: value.getColumnCount() }, (_, column) => toCell(value.get(row, column))),
    );
  }

  private fromResult(value: unknown): BaseValueObject {
    if (typeof value === "string") return StringValueObject.create(value);
    if (typeof value === "boolean") return BooleanValueObject.create(value);
    if (typeof value === "number" || value === null) return NumberValueObject.create(value ?? 0);
    if (!Array.isArray(value)) {
      const { code, message } = value as { code: string; message: string };
      this.messages.push(message);
      return errorValue(code);
    }
    const cells = value.map((row: unknown[]) => row.map((cell) => this.fromResult(cell)));
    if (cells.some((row) => row.length !== cells[0].length)) return errorValue("#VALUE!");
    if (cells.length === 1 && cells[0].length === 1) return cells[0][0];
    const size = { rowCount: cells.length, columnCount: cells[0].length };
    return ArrayValueObject.create({
      calculateValueList: cells,
      ...size,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }

  SetInvocationArrayResults(results: Result[]): void {
    for (const result of results) {
      this.waiting.get(result[0])?.(result);
      this.waiting.delete(result[0]);
    }
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.onReady();
  }

  NotifyActionHandlerReady(): void {}

  _GetEnabledFeatures(): string[] {
    return [];
  }
}
