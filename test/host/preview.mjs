import { startHost } from "./server.cjs";

const { url } = await startHost();
console.log(`Open ${url} in a browser. This is a stand-in for Excel, and saves nothing. Ctrl+C stops it.`);
