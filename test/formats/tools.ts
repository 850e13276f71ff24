import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { start } from "../support/command.ts";

/** `test` where a program is installed. Without it a test is skipped, except in CI, where it fails. */
export const testWith = (program) =>
  test.skipIf(!process.env.CI && spawnSync("sh", ["-c", `command -v ${program}`]).status !== 0);

/** What a program prints. It must succeed. */
export async function outputOf(program, args, options) {
  const { code, stdout, stderr } = await start(program, args, options).ended;
  expect(code, `${stdout.slice(-2000)}\n${stderr}`).toBe(0);
  return stdout;
}
