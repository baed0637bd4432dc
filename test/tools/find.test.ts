import { spawnSync } from "node:child_process";
import path from "node:path";
import { describeWith, findTool } from "./find";

const NOWHERE = path.join(__dirname, "no such program");

afterEach(() => jest.restoreAllMocks());

test("a setting wins over PATH", () => {
  jest.replaceProperty(process, "env", { ...process.env, CHEMSHEET_CHROMIUM: process.execPath });
  expect(findTool("chromium")).toBe(process.execPath);
  expect(describeWith("chromium")).toBe(describe);
});

test("a missing tool skips its suites with a reason, but fails them in CI", () => {
  const write = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  jest.replaceProperty(process, "env", { CHEMSHEET_CHROMIUM: NOWHERE });
  expect(describeWith("chromium")).toBe(describe.skip);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("set CHEMSHEET_CHROMIUM"));
  process.env.CI = "true";
  expect(() => describeWith("chromium")).toThrow("chromium was not found");
  process.env.CHEMSHEET_JULIA = NOWHERE;
  expect(describeWith("julia")).toBe(describe.skip);
});

test("the installer names the suites that it cannot provide for", () => {
  const env = { PATH: "", CHEMSHEET_CHROMIUM: process.execPath, CHEMSHEET_LIBREOFFICE: NOWHERE };
  const { status, stdout } = spawnSync(process.execPath, [path.join(__dirname, "install.mjs")], { env });
  expect(status).toBe(0);
  expect(String(stdout)).toContain("Skipping the recalculation tests");
  expect(String(stdout)).not.toContain("browser tests");
});
