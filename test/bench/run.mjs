// Runs each *.bench.ts here, or those named as arguments, bundled and in a process of its own.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

// Collecting on the measured thread counts all of that work, and varies less from run to run.
const FLAGS = ["--expose-gc", "--single-threaded-gc"];

const folder = import.meta.dirname;
const wanted = process.argv.slice(2);
const names = readdirSync(folder)
  .flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? [])
  .filter((name) => wanted.length === 0 || wanted.includes(name));

let isMet = names.length > 0;
for (const name of names) {
  const outfile = join(folder, "../../.cache/bench", `${name}.cjs`);
  buildSync({
    entryPoints: [join(folder, `${name}.bench.ts`)],
    outfile,
    bundle: true,
    platform: "node",
    logLevel: "error",
  });
  const heap = name === "limits" ? ["--max-old-space-size=512"] : [];
  if (spawnSync(process.execPath, [...FLAGS, ...heap, outfile], { stdio: "inherit" }).status !== 0)
    isMet = false;
}
process.exitCode = isMet ? 0 : 1;
