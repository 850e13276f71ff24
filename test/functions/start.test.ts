import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { ROOT } from "../../scripts/tools.ts";
import { sweep } from "../../src/index.ts";
import { FIGURE_1 } from "../support/results.ts";
import { clientOf, exponentSweep } from "../support/workerd.ts";

/** Runs `npm start`'s script until it serves or ends. */
async function start(env) {
  const child = spawn(process.execPath, ["scripts/start.ts", "--no-build", "--work-limit", "20000"], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    // In a group of its own, so that it and its workerd can be killed at once.
    detached: true,
  });
  const ended = once(child, "close");
  const stop = () => {
    child.kill("SIGINT");
    return ended;
  };
  const kill = () => process.kill(-child.pid, "SIGKILL") && ended;
  onTestFinished(stop);
  let output = "";
  const listening = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const origin = output.match(/is at (\S+)\n/)?.[1];
        if (origin) resolve({ ...clientOf(origin), stop, kill });
      });
    }
  });
  return Promise.race([listening, ended.then(([code]) => ({ code, output }))]);
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sightline-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

it("keeps results, links, the memo and a running job when it is killed, and explains a port that is taken", async () => {
  const state = temporaryFolder();
  const first = await start({ PORT: "0", SIGHTLINE_STATE: state });
  const { body } = await first.post("design", FIGURE_1);
  const same = { PORT: new URL(first.origin).port, SIGHTLINE_STATE: state };
  expect(await start(same)).toEqual({ code: 1, output: expect.stringMatching(/^Port \d+ is in use/m) });
  const request = exponentSweep(600, 3);
  const { id } = (await first.post("jobs", { kind: "sweep", request })).body;
  const done = await vi.waitUntil(async () => (await first.get(`jobs/${id}`)).body.progress.done, 60_000);
  await first.kill();
  expect(done).toBeLessThan(600);

  const second = await start(same);
  expect((await second.get(`results/${body.id}`)).body).toEqual(body);
  expect((await second.get(body.url)).status).toBe(200);
  expect((await second.post("design", FIGURE_1)).headers.get("X-Memo")).toBe("hit");
  expect(await second.ended(id)).toMatchObject({ progress: { done: 600 }, answer: await sweep(request) });
});
