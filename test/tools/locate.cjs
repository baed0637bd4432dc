// CommonJS, since both Jest and the plain Node script install.mjs load it.
const { existsSync } = require("node:fs");
const path = require("node:path");
const tools = require("./tools.json");

function onPath(command) {
  const file = process.platform === "win32" ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, file)).find(existsSync);
}

/** The tool's full path: from its environment setting if that is set, else from PATH or its usual places. */
function locate(name) {
  const { setting, commands, places } = tools[name];
  const candidates = process.env[setting] ? [process.env[setting]] : [...commands.map(onPath), ...places];
  return candidates.find((file) => file && existsSync(file));
}

function whyMissing(name) {
  return `${name} was not found. Install it, or set ${tools[name].setting} to its full path.`;
}

module.exports = { tools, onPath, locate, whyMissing };
