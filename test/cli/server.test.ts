import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { Server } from "../../src/cli/server.ts";
import { design, evaluate } from "../../src/index.ts";
import { sweepSchema } from "../../src/studies/sweep/schema.ts";
import { scratchFolder } from "../support/command.ts";
import { FIGURE_1 } from "../support/results.ts";
import { useWorkerd, withoutLink } from "../support/workerd.ts";
import { runIn } from "./run.ts";

const cwd = scratchFolder();
const service = useWorkerd({ vars: { JOBS_TOKEN: "secret", WORK_LIMIT: 30_000 } });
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

test.each([
  "design examples/team.csv -w covering --json",
  "robustness ring:4 -w covering --failures links --json",
  "sweep ring:4 star:4 -w power:0.5 --vary welfare.exponent=0.5,1 --rules marginal --json",
])("%s gives the same answer as a job", async (line) => {
  vi.stubEnv("SIGHTLINE_TOKEN", "secret");
  const { code, stdout, stderr } = await run(line);
  expect([code, stderr]).toEqual([0, expect.stringContaining("This is job ")]);
  expect(withoutLink(JSON.parse(stdout))).toEqual(JSON.parse((await runIn(cwd, line)).stdout));
});

test("without the token a problem is an ordinary request, and a wrong token is refused", async () => {
  const { stdout, stderr } = await run("design ring:4 -w covering");
  expect(stdout).toMatch(/anarchy: 0\.4000\nLink: http/);
  expect(stderr).toMatch(/limits on one request apply.*SIGHTLINE_TOKEN/);
  vi.stubEnv("SIGHTLINE_TOKEN", "guess");
  expect(await run("design ring:4 -w covering")).toMatchObject({ code: 2, stderr: expect.stringContaining("token") });
});

test("share waits for a check that has become a job", async () => {
  vi.stubEnv("SIGHTLINE_TOKEN", "secret");
  const result = await evaluate({
    network: { type: "grid", rows: 6, columns: 12 },
    welfare: { type: "power", exponent: 0.5 },
    utility: { type: "marginal" },
  });
  const { stdout, stderr } = await run("share -", JSON.stringify(result));
  expect([stdout, stderr]).toEqual([expect.stringMatching(/\/d\/\w+\n$/), expect.stringContaining("This is job ")]);
});

test("a stop cancels the job", async () => {
  vi.stubEnv("SIGHTLINE_TOKEN", "secret");
  const request = { request: FIGURE_1, vary: [{ path: "network", values: Array(2000).fill(FIGURE_1.network) }] };
  const onNote = vi.fn();
  const options = { stop: AbortSignal.abort(), onProgress() {}, onNote };
  await expect(new Server(service.origin).run("sweep", request, sweepSchema, options)).rejects.toThrow(/was cancelled/);
  const [, id] = onNote.mock.calls[0][0].match(/job (\S+)/);
  expect((await service.get(`jobs/${id}`)).body.state).toBe("cancelled");
});

test("the token is not sent in the clear, and an address must be one", async () => {
  const fetched = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No call may be made."));
  vi.stubEnv("SIGHTLINE_TOKEN", "secret");
  expect((await runIn(cwd, "share result.json --server http://service.invalid")).stderr).toMatch(/Use the https/);
  expect((await runIn(cwd, "share result.json --server 8787")).stderr).toMatch(/Give the service's address/);
  expect(fetched).not.toHaveBeenCalled();
  expect(await run("share result.json")).toMatchObject({ code: 3, stderr: expect.stringContaining("Cannot reach") });
  fetched.mockRestore();
});
