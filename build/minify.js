const { transform } = require("esbuild");
const { Compilation, sources } = require("webpack");

/** A webpack minimizer that uses esbuild, which is many times quicker than the default. */
function minify(compiler) {
  compiler.hooks.thisCompilation.tap("minify", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
    compilation.hooks.processAssets.tapPromise({ name: "minify", stage }, async (assets) => {
      const scripts = Object.keys(assets).filter((name) => name.endsWith(".js"));
      await Promise.all(
        scripts.map(async (name) => {
          const options = { minify: true, target: "es2022", legalComments: "eof" };
          const { code } = await transform(assets[name].source(), options);
          compilation.updateAsset(name, new sources.RawSource(code), { minimized: true });
        }),
      );
    });
  });
}

module.exports = { minify };
