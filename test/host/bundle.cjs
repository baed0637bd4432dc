const { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { build } = require("esbuild");

const ROOT = path.join(__dirname, "../..");
const FOLDER = path.join(ROOT, ".cache/host");
const RECORD = path.join(FOLDER, "sources.json");

function stamp(file) {
  return statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs;
}

function isFresh() {
  if (!existsSync(RECORD)) return false;
  return Object.entries(JSON.parse(readFileSync(RECORD, "utf8"))).every(
    ([file, time]) => stamp(file) === time,
  );
}

/** Jest's workers may build at the same time, and none must see half a file. */
function writeWhole(file, contents) {
  writeFileSync(`${file}.${process.pid}`, contents);
  renameSync(`${file}.${process.pid}`, file);
}

/** The folder with the host's main.js and main.css, built anew only if a source has changed. */
async function bundleHost() {
  if (isFresh()) return FOLDER;
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["test/host/page/main.ts"],
    outdir: FOLDER,
    bundle: true,
    // Half of Univer is hyphenation tables that a sheet never loads.
    splitting: true,
    format: "esm",
    minify: true,
    define: { "process.env.NODE_ENV": '"production"' },
    metafile: true,
    write: false,
  });
  mkdirSync(FOLDER, { recursive: true });
  for (const file of outputFiles) writeWhole(file.path, file.text);
  const sources = Object.keys(metafile.inputs).filter((file) => !file.includes("node_modules"));
  const stamps = [...sources, "package-lock.json"].map((file) => [file, stamp(file)]);
  writeWhole(RECORD, JSON.stringify(Object.fromEntries(stamps)));
  return FOLDER;
}

module.exports = { bundleHost, ROOT };
