/** The pieces that the operations of the OpenAPI document share. */
import type { RouteConfig } from "@hono/zod-openapi";
import * as z from "zod";
import { NETWORK_FORMATS } from "../../src/formats/read/formats.ts";

type Responses = RouteConfig["responses"];

const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("What is wrong, and what to do about it."),
    errors: z
      .array(z.object({ path: z.string(), message: z.string() }))
      .optional()
      .describe('With status 400. A path is a field of the body, a line of a file, or "?" and a key of the query.'),
  })
  .meta({ id: "Problem", description: "An error, as RFC 9457 describes it." });

const MEANINGS = {
  400: "Bad input. `errors` names each place.",
  404: "No result has this id. A new one can take a minute to spread.",
  413: "The body is past its limit.",
  422: "The request is too large for the service.",
  429: "Too many requests, or too much stored today. `Retry-After` gives the seconds to wait.",
  503: "The service is busy, or its storage cannot be reached. `Retry-After` gives the seconds to wait.",
} as const;

export function problems(...statuses: (keyof typeof MEANINGS)[]): Responses {
  const content = { "application/problem+json": { schema: problemSchema } };
  return Object.fromEntries(statuses.map((status) => [status, { description: MEANINGS[status], content }]));
}

export function json(schema: z.ZodType, example?: unknown): { "application/json": { schema: z.ZodType } } {
  return { "application/json": { schema, ...(example ? { example } : {}) } };
}

export const verdictSchema = z
  .object({
    valid: z.boolean(),
    reasons: z.array(z.string()).describe("Why the result is rejected. Empty if it is valid."),
  })
  .meta({ id: "Verdict" });

export const networkFileSchema = z
  .object({
    network: z
      .object({
        type: z.literal("graph"),
        agents: z.array(z.string()),
        edges: z.array(z.tuple([z.string(), z.string()])),
      })
      .describe("Every agent by name, and every directed edge once. It can be sent as a request's network."),
    format: z.enum(NETWORK_FORMATS),
    notes: z.array(z.string()).describe("How the file was read, and what was ignored."),
  })
  .meta({ id: "NetworkFile" });

export const healthSchema = z
  .object({
    status: z.enum(["ok", "degraded"]).describe("Degraded while KV cannot be read. The service then still solves."),
    versions: z.object({ sightline: z.string(), solver: z.int(), format: z.int(), glpk: z.string() }),
    limits: z.record(z.string(), z.number()).describe("The limits of this deployment."),
    wasmBytes: z.int().describe("The size of GLPK's heaps in the isolate that answered."),
  })
  .meta({ id: "Health" });
