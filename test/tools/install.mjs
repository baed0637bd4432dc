// Installs the programs in tools.json that the tests need, where apt-get can be run without a password.
import { spawnSync } from "node:child_process";
import { locate, onPath, tools, whyMissing } from "./locate.cjs";

/** The words that run apt-get with enough rights, or undefined. */
function aptCommand() {
  if (!onPath("apt-get")) return undefined;
  const apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  if (process.getuid?.() === 0) return apt;
  return spawnSync("sudo", ["-n", "true"]).status === 0 ? ["sudo", "-n", ...apt] : undefined;
}

function run([command, ...words]) {
  spawnSync(command, words, { stdio: ["ignore", "ignore", "inherit"] });
}

const missing = () => Object.keys(tools).filter((name) => !locate(name));

const wanted = missing().filter(
  (name) => tools[name].packages.length > 0 && !process.env[tools[name].setting],
);
const apt = wanted.length > 0 && aptCommand();
if (apt) {
  run([...apt, "update"]);
  for (const name of wanted) {
    console.log(`Installing ${name} for ${tools[name].suites}…`);
    run([...apt, "install", "-y", "--no-install-recommends", ...tools[name].packages]);
  }
}
for (const name of missing()) console.log(`Skipping ${tools[name].suites}: ${whyMissing(name)}`);
