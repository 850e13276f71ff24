import manifest from "../../package.json" with { type: "json" };
import { SOLVER_VERSION } from "../../src/solve/task.ts";
import type { Call } from "../context.ts";
import { jobAccess } from "../edge/operator.ts";
import { BODY_BYTES, RESULT_BYTES } from "../limits.ts";

/** Without KV the service still solves, so an outage is "degraded" and not an error. */
export async function healthRoute(call: Call): Promise<Response> {
  const { store, limits, engines } = call.var;
  const status = await store.get("health").then(
    () => "ok",
    () => "degraded",
  );
  const versions = {
    sightline: manifest.version,
    solver: SOLVER_VERSION,
    format: 2,
    glpk: manifest.dependencies["glpk.js"],
  };
  const report = {
    status,
    versions,
    jobs: jobAccess(call.env),
    limits: { bodyBytes: BODY_BYTES, resultBytes: RESULT_BYTES, ...limits },
    wasmBytes: engines.large.heapBytes + engines.small.heapBytes,
  };
  return call.json(report, 200, { "Cache-Control": "no-store" });
}
