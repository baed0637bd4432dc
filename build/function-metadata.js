const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { Compilation, sources } = require("webpack");

const OUTPUT = "functions.json";

function functionFiles(folder) {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(folder, name))
    .filter((file) => readFileSync(file, "utf8").includes("@customfunction"));
}

/** Adds what the generator cannot: help links, and leave to pass error cells to our functions. */
function completed(json, helpPage) {
  const metadata = JSON.parse(json);
  const functions = metadata.functions.map((each) => ({
    ...each,
    helpUrl: `${helpPage}#${each.name.toLowerCase()}`,
  }));
  return JSON.stringify({ ...metadata, allowErrorForDataTypeAny: true, functions }, null, 2);
}

/** A webpack plugin that writes functions.json, and registers each worksheet function found in `folder`. */
function functionMetadata(folder, helpPage) {
  return (compiler) => {
    new CustomFunctionsMetadataPlugin({ input: functionFiles(folder), output: OUTPUT }).apply(compiler);
    compiler.hooks.thisCompilation.tap(OUTPUT, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
      compilation.hooks.processAssets.tap({ name: OUTPUT, stage }, (assets) => {
        // Absent when the generator has reported errors.
        if (!assets[OUTPUT]) return;
        compilation.updateAsset(OUTPUT, new sources.RawSource(completed(assets[OUTPUT].source(), helpPage)));
      });
    });
  };
}

module.exports = { functionMetadata };
