import { locate, whyMissing } from "./locate.cjs";

export type ToolName = keyof typeof import("./tools.json");

export function findTool(name: ToolName): string | undefined {
  return locate(name);
}

/** `describe`, or `describe.skip` where the tool is missing. CI must skip nothing, so there it fails. */
export function describeWith(name: ToolName): jest.Describe {
  if (findTool(name)) return describe;
  if (process.env.CI) throw new Error(whyMissing(name));
  process.stderr.write(`Skipping a suite: ${whyMissing(name)}\n`);
  return describe.skip;
}
