const { readFile } = require("node:fs/promises");
const { createServer } = require("node:http");
const path = require("node:path");
const { bundleHost, ROOT } = require("./bundle.cjs");

const CDN_ORIGIN = "https://appsforoffice.microsoft.com";
const OFFICE_PATH = "/lib/1/hosted/";
const OFFICE_FOLDER = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
/** Desktop Excel gives a page `window.external` before any script runs. */
const CONNECTION = "window.external = parent.connectPane();\n";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css"],
  [".json", "application/json"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
]);

function fileFor(pathname, mounts) {
  if (pathname === "/stand-in/") return path.join(__dirname, "page/index.html");
  const [prefix, folder] = mounts.find(([start]) => pathname.startsWith(start)) ?? [];
  // The URL parser has resolved every "..", and nothing is decoded, so the file is inside the folder.
  return folder && path.join(folder, pathname.slice(prefix.length));
}

async function contentsOf(file, origin) {
  const bytes = await readFile(file);
  if (file === path.join(OFFICE_FOLDER, "office.js")) return CONNECTION + bytes;
  return file.endsWith(".html") ? bytes.toString().replaceAll(CDN_ORIGIN, origin) : bytes;
}

/**
 * Serves the grid, Office.js and the add-in on loopback. The add-in's files are served as they were built,
 * but for the origin of Office.js in its pages.
 */
async function startHost({ folder = path.join(ROOT, "dist"), subPath = "/" } = {}) {
  const mounts = [
    ["/stand-in/", await bundleHost()],
    [OFFICE_PATH, OFFICE_FOLDER],
    [subPath, folder],
  ];
  const server = createServer(async (request, response) => {
    try {
      const file = fileFor(new URL(request.url, origin).pathname, mounts);
      const contents = await contentsOf(file, origin);
      const type = TYPES.get(path.extname(file)) ?? "application/octet-stream";
      const caching = file.startsWith(folder) ? "no-store" : "max-age=600";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": caching }).end(contents);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    url: `${origin}/stand-in/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

module.exports = { startHost };
