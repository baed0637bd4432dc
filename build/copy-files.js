const { readFileSync } = require("node:fs");
const path = require("node:path");
const { sources } = require("webpack");

/** A webpack plugin that puts these files into the build unchanged, under the same relative paths. */
function copyFiles(names) {
  return (compiler) => {
    compiler.hooks.thisCompilation.tap("copy files", (compilation) => {
      for (const name of names) {
        const file = path.join(compiler.context, name);
        compilation.fileDependencies.add(file);
        compilation.emitAsset(name, new sources.RawSource(readFileSync(file)));
      }
    });
  };
}

module.exports = { copyFiles };
