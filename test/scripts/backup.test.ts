import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { digest } from "../../functions/storage/digest.ts";
import { ROOT } from "../../scripts/tools.ts";
import { scratchFolder, start } from "../support/command.ts";

const folder = scratchFolder();
const run = (script, args, env) => start(process.execPath, [`scripts/${script}.ts`, ...args], { cwd: ROOT, env }).ended;

/** Cloudflare's API for one KV namespace, with its documented limits. Wrangler's local KV has none of them. */
async function serveKv(values) {
  const refused = [];
  const routes = {
    settings: () => ({ bindings: [{ type: "kv_namespace", name: "STORE", namespace_id: "store" }] }),
    keys: () => [...values.keys()].map((name) => ({ name })),
    get(body) {
      const pairs = JSON.parse(body).keys.map((key) => [key, values.get(key)]);
      const bytes = pairs.reduce((sum, [, value]) => sum + value.length, 0);
      return pairs.length <= 100 && bytes <= 25e6 && { values: Object.fromEntries(pairs) };
    },
    bulk: (body) => body.length <= 100e6 && JSON.parse(body).map(({ key, value }) => values.set(key, value).size),
  };
  const server = createServer(async (request, response) => {
    const route = request.url.split("?")[0].split("/").at(-1);
    const result = routes[route]?.(await buffer(request));
    if (!result) refused.push(route);
    const errors = result ? [] : [{ code: 413, message: "Too large" }];
    response
      .writeHead(result ? 200 : 413)
      .end(JSON.stringify({ success: Boolean(result), result, errors, messages: [] }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const env = {
    CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${server.address().port}`,
    CLOUDFLARE_API_TOKEN: "a-test",
    CLOUDFLARE_ACCOUNT_ID: "0".repeat(32),
    WRANGLER_WRITE_LOGS: "false",
    WRANGLER_CACHE_DIR: folder,
    ...Object.fromEntries(["https_proxy", "HTTPS_PROXY", "http_proxy", "HTTP_PROXY"].map((name) => [name, ""])),
  };
  return { env, refused };
}

it("backs up and restores more than Cloudflare carries in one call, either way", async () => {
  const values = new Map();
  for (let at = 0; at < 41; at++) {
    const value = JSON.stringify({ at, filling: "x".repeat(2.48e6) });
    values.set(`result:${await digest(value, 20)}`, value);
  }
  const original = new Map(values);
  const { env, refused } = await serveKv(values);
  const file = join(folder, "large.json");
  expect(await run("backup", [file], env)).toMatchObject({ code: 0, stdout: expect.stringMatching(/: 41\n/) });
  values.clear();
  expect(await run("restore", [file], env)).toMatchObject({ code: 0, stdout: expect.stringMatching(/: 41\n/) });
  expect([...original].filter(([key, value]) => values.get(key) !== value).length).toBe(0);
  expect(refused).toEqual(["get"]);
});

const FIRST_RELEASE = join(ROOT, "test/fixtures/stored-format-1.json");

it("backs up what was restored from the first release's backup, byte for byte, and overwrites no file", async () => {
  const [copy, env] = [join(folder, "copy.json"), { SIGHTLINE_STATE: join(folder, "state") }];
  expect((await run("restore", [FIRST_RELEASE, "--local"], env)).code).toBe(0);
  await run("backup", [copy, "--local"], env);
  expect(readFileSync(copy, "utf8")).toBe(readFileSync(FIRST_RELEASE, "utf8"));
  expect((await run("backup", [copy, "--local"], env)).stderr).toMatch(/exists already/);
});

it.each([
  [/do not match their ids: 1/, (text) => text.replace("0.388", "0.988")],
  [/cut short/, (text) => text.slice(0, 500)],
])("restores nothing that is damaged, and says %s", async (message, damage) => {
  const file = join(folder, "damaged.json");
  writeFileSync(file, damage(readFileSync(FIRST_RELEASE, "utf8")));
  const { code, stdout, stderr } = await run("restore", [file, "--local"], { SIGHTLINE_STATE: join(folder, "none") });
  expect([code, stdout, stderr]).toEqual([1, expect.stringMatching(/: 0\n/), expect.stringMatching(message)]);
});
