import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { design } from "../../src/index.ts";
import { scratchFolder } from "../support/command.ts";
import { FIGURE_1 } from "../support/results.ts";
import { useWorkerd, withoutLink } from "../support/workerd.ts";
import { runIn } from "./run.ts";

const cwd = scratchFolder();
const service = useWorkerd();
const run = (line, input) => runIn(cwd, `${line} --server ${service.origin}`, input);

beforeAll(async () => writeFileSync(join(cwd, "result.json"), JSON.stringify(await design(FIGURE_1))));
afterEach(() => vi.unstubAllEnvs());

test("share prints a link to the stored result", async () => {
  const { code, stdout } = await run("share result.json");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^http:.*\/d\/\w+\n$/)]);
  const { body } = await service.get(`results/${stdout.trim().split("/").at(-1)}`);
  expect(withoutLink(body)).toEqual(JSON.parse(readFileSync(join(cwd, "result.json"), "utf8")));
});

test("share gives the service's reasons for a forged result", async () => {
  const forged = { ...(await design(FIGURE_1)), poa: 0.5, bounds: { lower: 0.5, upper: 0.5 } };
  expect(await run("share -", JSON.stringify(forged))).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("0.5"),
  });
});

test.each(["design examples/team.csv -w covering --json", "robustness ring:4 -w covering --failures links --json"])(
  "%s gives the same answer on a service",
  async (line) => {
    const { code, stdout, stderr } = await run(line);
    expect(code, stderr).toBe(0);
    expect(withoutLink(JSON.parse(stdout))).toEqual(JSON.parse((await runIn(cwd, line)).stdout));
  },
);

test("the token is not sent in the clear, and an address must be one", async () => {
  const fetched = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No call may be made."));
  vi.stubEnv("SIGHTLINE_TOKEN", "secret");
  expect((await runIn(cwd, "share result.json --server http://service.invalid")).stderr).toMatch(/Use the https/);
  expect((await runIn(cwd, "share result.json --server 8787")).stderr).toMatch(/Give the service's address/);
  expect(fetched).not.toHaveBeenCalled();
  expect(await run("share result.json")).toMatchObject({ code: 3, stderr: expect.stringContaining("Cannot reach") });
  fetched.mockRestore();
});
