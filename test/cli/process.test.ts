/** What only a process of its own can show: signals, pipes and redirection. */
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MAIN, scratchFolder, start } from "../support/command.ts";
import { expectValid } from "../support/results.ts";

const cwd = scratchFolder();
const launch = (line, ...node) => start(process.execPath, [...node, MAIN, ...line.split(" ")], { cwd });

/** Sends a real SIGINT at the moment when the command starts to listen for one. */
const CTRL_C = `process.on("newListener", (name) => {
  if (name === "SIGINT") queueMicrotask(() => process.kill(process.pid, name));
});`;

test.concurrent("Ctrl-C prints the best proved design so far", async () => {
  const preload = `--import=data:text/javascript,${encodeURIComponent(CTRL_C)}`;
  const { code, stdout, stderr } = await launch("design grid:4:4 -w power:0.5 --json", preload).ended;
  expect(code).toBe(130);
  expect(stderr).toMatch(/Interrupted\. This is the best proved so far\.\n$/);
  expect(JSON.parse(stdout).status).toBe("bounded");
  expectValid(JSON.parse(stdout));
});

test.concurrent("a reader that leaves early causes no error", async () => {
  const { child, ended } = launch("export complete:300 -f dot");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test.concurrent("a closed standard error changes neither the answer nor the exit code", async () => {
  const { child, ended } = launch("design examples/team.csv -w covering --json");
  child.stderr.destroy();
  const { code, stdout } = await ended;
  expect(code).toBe(0);
  expectValid(JSON.parse(stdout));
});

test.concurrent("the output cannot replace the file on standard input", async () => {
  writeFileSync(join(cwd, "t.csv"), "a,b\nb,c\n");
  const line = '"$0" "$1" export - -w covering -o t.csv < t.csv';
  const { code, stderr } = await start("sh", ["-c", line, process.execPath, MAIN], { cwd }).ended;
  expect([code, stderr]).toEqual([2, expect.stringContaining("also an input")]);
  expect(readFileSync(join(cwd, "t.csv"), "utf8")).toBe("a,b\nb,c\n");
});
