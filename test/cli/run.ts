import { Readable } from "node:stream";
import { vi } from "vitest";
import { runCommand } from "../../src/cli/program.ts";

/** Runs the command inside the test's process, which saves starting Node. Only one can run at a time. */
export async function runIn(cwd, line, input = "") {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  spies.push(vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])));
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await runCommand(Array.isArray(line) ? line : line.split(" "));
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
