import { afterAll, beforeAll, expect, vi } from "vitest";
import { bundleWorker, startWorkerd } from "../../scripts/workerd.ts";

/** Calls to a running service. Each answer is `{ status, headers, text, body }`, where `body` is its JSON. */
export function clientOf(origin) {
  const send = async (path, init) => {
    const response = await fetch(new URL(path, `${origin}/api/v1/`), init);
    const text = await response.text();
    const isJson = text !== "" && /json/.test(response.headers.get("Content-Type"));
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  };
  const encode = (body) => (typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body));
  return {
    origin,
    send,
    /** The job with this id, once it is neither queued nor running. */
    ended: (id) =>
      vi.waitUntil(
        async () => {
          const { body } = await send(`jobs/${id}`);
          return !["queued", "running"].includes(body.state) && body;
        },
        { timeout: 100_000, interval: 100 },
      ),
    get: (path, headers) => send(path, { headers }),
    post: (path, body, headers) => send(path, { method: "POST", body: encode(body), headers }),
  };
}

/** Runs the Worker in workerd, with real KV, for one file's tests. It is a client that also has `kv` and `logs`. */
export function useWorkerd({ entry, ...options } = {}) {
  const service = { logs: [] };
  let workerd = null;
  beforeAll(async () => {
    workerd = await startWorkerd(bundleWorker(entry), { ...options, onLog: (line) => service.logs.push(line) });
    const kv = await workerd.getKVNamespace("STORE");
    const keys = async (prefix) => (await kv.list({ prefix })).keys;
    const names = async (prefix) => (await keys(prefix)).map(({ name }) => name);
    const clear = async () => Promise.all((await names()).map((name) => kv.delete(name)));
    Object.assign(service, clientOf((await workerd.ready).origin), { kv, keys, names, clear });
  });
  afterAll(() => workerd?.dispose());
  return service;
}

/** Expects RFC 9457 problem details with this status, whose `detail` matches. */
export function expectProblem({ status, headers, body }, expected, detail) {
  expect({ status, type: headers.get("Content-Type"), body }).toMatchObject({
    status: expected,
    type: "application/problem+json",
    body: { status: expected, title: expect.any(String), detail: expect.stringMatching(detail) },
  });
}

/** A stored result as the library would give it. */
export function withoutLink({ id: _id, url: _url, ...result }) {
  return result;
}

/** The header that gives the faulty Worker these variables. */
export const withVars = (vars) => ({ "X-Vars": JSON.stringify(vars) });

/** A sweep of as many different designs as it has rows. */
export const exponentSweep = (rows, agents = 5) => ({
  request: { network: { type: "path", agents }, welfare: { type: "power", exponent: 0.5 } },
  vary: [{ path: "welfare.exponent", values: Array.from({ length: rows }, (_, at) => (at + 1) / rows) }],
});
