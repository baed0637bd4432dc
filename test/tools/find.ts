import { locate, tools, whyMissing } from "./locate.cjs";

type ToolName = keyof typeof import("./tools.json");

export function findTool(name: ToolName): string | undefined {
  return locate(name);
}

/** `describe`, or `describe.skip` where the tool is missing. In CI that fails, unless Debian has no package for it. */
export function describeWith(name: ToolName): jest.Describe {
  if (findTool(name)) return describe;
  if (process.env.CI && tools[name].packages.length > 0) throw new Error(whyMissing(name));
  process.stderr.write(`Skipping a suite: ${whyMissing(name)}\n`);
  return describe.skip;
}
