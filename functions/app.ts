/** The routes, and the order in which a request meets the guards. */
import { Hono } from "hono";
import { cors } from "hono/cors";
import { etag, RETAINED_304_HEADERS } from "hono/etag";
import { methodNotAllowed } from "hono/method-not-allowed";
import { secureHeaders } from "hono/secure-headers";
import { quote } from "../src/model/errors.ts";
import { STUDIES, type StudyName } from "../src/studies/studies.ts";
import { type App, type Call, type Engines, type Scope, scopeOf } from "./context.ts";
import { drainBody } from "./edge/body.ts";
import { logRequest } from "./edge/log.ts";
import { problemResponse } from "./edge/problem.ts";
import { clientOf, limitRate } from "./edge/rate-limit.ts";
import { type OpenApiDocument, openApiDocument } from "./openapi/document.ts";
import { Refusal } from "./refusal.ts";
import { healthRoute } from "./routes/health.ts";
import { cancelJobRoute, jobRequestRoute, jobRoute, startJobRoute } from "./routes/jobs.ts";
import { pageRoute } from "./routes/page.ts";
import { parseRoute } from "./routes/parse.ts";
import { fileRoute, resultRoute } from "./routes/results.ts";
import { solveRoute } from "./routes/solve.ts";
import { studyRoute } from "./routes/studies.ts";
import { shareRoute, verifyRoute } from "./routes/verify.ts";

const OPEN_TO_ALL = cors({
  allowMethods: ["GET", "HEAD", "POST", "DELETE"],
  exposeHeaders: ["X-Memo", "X-Not-Stored", "Retry-After", "ETag", "Content-Disposition"],
  maxAge: 86_400,
});

/** An answer of the API is data: a browser that opens one runs nothing. The site's headers are in site/public/_headers. */
const INERT = secureHeaders({
  contentSecurityPolicy: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
  crossOriginResourcePolicy: "cross-origin",
  strictTransportSecurity: "max-age=31536000",
  xFrameOptions: "DENY",
});

const REVALIDATED = etag({ retainedHeaders: [...RETAINED_304_HEADERS, "access-control-allow-origin"] });

function wrongMethod(call: Call, methods: string[]): Response {
  const detail = `This route takes ${methods.join(" or ")}, and not ${call.req.method}.`;
  return problemResponse(new Refusal(405, detail, { Allow: methods.join(", ") }), call);
}

function noRoute(call: Call): Response | Promise<Response> {
  if (!call.req.path.startsWith("/api/v1/")) return call.env.ASSETS.fetch(call.req.raw);
  const detail = `There is no route ${quote(call.req.path)}. /api/v1/openapi.json lists them.`;
  return problemResponse(new Refusal(404, detail), call);
}

export function createApp(engines: Engines): App {
  const app: App = new Hono({ strict: false });
  let document: OpenApiDocument | undefined;

  app.use(logRequest, drainBody);
  app.use("/api/v1/*", INERT, OPEN_TO_ALL);
  app.use(methodNotAllowed({ app, onMethodNotAllowed: wrongMethod }), async (call, next) => {
    const scope = scopeOf(call.env, engines, call.var.remarks, clientOf(call));
    for (const key of Object.keys(scope) as (keyof Scope)[]) call.set(key, scope[key]);
    await next().finally(() => scope.memory.release());
  });

  app.post("/api/v1/design", limitRate, (call) => solveRoute("design", call));
  app.post("/api/v1/evaluate", limitRate, (call) => solveRoute("evaluate", call));
  app.post("/api/v1/verify", limitRate, verifyRoute);
  app.post("/api/v1/networks/parse", limitRate, parseRoute);
  for (const name of Object.keys(STUDIES) as StudyName[]) {
    app.post(`/api/v1/${name}`, limitRate, (call) => studyRoute(name, call));
  }
  app.post("/api/v1/results", limitRate, shareRoute);
  app.get("/api/v1/results/:id", REVALIDATED, (call) => resultRoute(call, call.req.param("id")));
  for (const subject of ["game", "utilities"] as const) {
    app.get(`/api/v1/results/:id/${subject}`, limitRate, REVALIDATED, (call) =>
      fileRoute(call, call.req.param("id"), subject),
    );
  }
  app.post("/api/v1/jobs", limitRate, startJobRoute);
  app.get("/api/v1/jobs/:id", limitRate, jobRoute);
  app.get("/api/v1/jobs/:id/request", limitRate, jobRequestRoute);
  app.delete("/api/v1/jobs/:id", limitRate, cancelJobRoute);
  app.get("/api/v1/health", healthRoute);
  app.get("/api/v1/openapi.json", REVALIDATED, (call) => {
    document ??= openApiDocument();
    return call.json(document);
  });
  app.get("/d/:id", REVALIDATED, (call) => pageRoute(call, call.req.param("id")));

  app.notFound(noRoute);
  app.onError(problemResponse);
  return app;
}
