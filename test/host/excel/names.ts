import { defineFunction, type AddInFunctions } from "../page/custom-functions";
import { book } from "../page/grid";
import { compileLambda } from "../page/lambda";
import type { Settings } from "../settings";
import { ExcelError, found, invalidArgument } from "./excel-error";

interface NamedItem {
  Id: string;
  Name: string;
  Formula: string;
  Comment: string;
  Delete(): void;
}

export class Names {
  items: NamedItem[] = [];

  constructor(
    private readonly functions: AddInFunctions,
    private readonly settings: Settings,
  ) {}

  GetItemOrNullObject(name: string) {
    return this.items.find(({ Name }) => Name.toUpperCase() === name.toUpperCase());
  }

  GetItem(name: string) {
    return found(this.GetItemOrNullObject(name));
  }

  private defineLambda(name: string, formula: string): void {
    const { lambdas } = this.settings;
    if (lambdas === "rejected" || formula.includes(lambdas === "semicolons" ? "," : ";"))
      throw invalidArgument(formula);
    if (lambdas === "unknown") return;
    defineFunction(name.toUpperCase(), compileLambda(formula.replaceAll(";", ","), this.functions.byName));
  }

  Add(Name: string, Formula: string, comment?: string): NamedItem {
    if (/^([a-z]{1,3}\d+|r|c)$/i.test(Name)) throw invalidArgument(`the name ${Name}`);
    if (this.GetItemOrNullObject(Name)) throw new ExcelError("ItemAlreadyExists", "The name already exists.");
    const isLambda = /^=LAMBDA\(/i.test(Formula);
    if (isLambda) this.defineLambda(Name, Formula);
    else book.insertDefinedName(Name, Formula);
    const Delete = () => {
      this.items = this.items.filter((item) => item.Name !== Name);
      if (isLambda) defineFunction(Name.toUpperCase());
      else book.deleteDefinedName(Name);
    };
    return this.items[this.items.push({ Id: Name, Name, Formula, Comment: comment ?? "", Delete }) - 1];
  }
}
