import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { functionReference } from "../../build/function-reference";
import * as functions from "../../functions";
import * as library from "../../library";
import * as network from "../../src/network";

const help = (...words) =>
  execFileSync(process.execPath, ["lib/cli/main.js", ...words, "--help"], { encoding: "utf8" });

/** Excel keeps a function's id in saved workbooks. A table's header comes from running its example. */
async function worksheetFunctions() {
  const { functions: built } = JSON.parse(readFileSync("dist/functions.json", "utf8"));
  const entries = functionReference()
    .flatMap((family) => family.functions)
    .map(async ({ name, examples: [{ values, result }] }) => {
      const { id, parameters } = built.find((each) => each.name === name);
      const names = parameters.map((parameter) =>
        parameter.optional ? `[${parameter.name}]` : parameter.name,
      );
      return [
        name,
        { id, arguments: names, columns: Array.isArray(result) ? (await functions[name](...values))[0] : [] },
      ];
    });
  return Object.fromEntries(await Promise.all(entries));
}

function commands() {
  const names = help()
    .split("Commands:")[1]
    .match(/^ {2}(?!help)\w+/gm)
    .map((name) => name.trim());
  return Object.fromEntries(
    names.map((name) => {
      const text = help(name);
      const flags = text
        .match(/(?<=^ {2})--[\w-]+(?: [<[])?/gm)
        .map((flag) => flag.replace(" <", " VALUE").replace(" [", " [VALUE]"));
      return [name, { arguments: /^Usage:.*\[options\](.*)/.exec(text)[1].match(/\S+/g) ?? [], flags }];
    }),
  );
}

/** What formulas, scripts and programs can depend on, as this build has it. */
export async function currentInterface() {
  return {
    namespace: /"Functions.Namespace" DefaultValue="(\w+)"/.exec(
      readFileSync("dist/manifest.xml", "utf8"),
    )[1],
    functions: await worksheetFunctions(),
    commands: commands(),
    exports: { chemsheet: Object.keys(library).sort(), "chemsheet/network": Object.keys(network).sort() },
  };
}
