/** The routes of jobs, as the OpenAPI document describes them. */
import type { RouteConfig } from "@hono/zod-openapi";
import * as z from "zod";
import { DESIGN } from "./examples.ts";
import { jobRequestSchema } from "./requests.ts";
import { jobSchema, json, problems } from "./responses.ts";

const params = z.object({ id: z.string().describe("The `id` of a job.") });

const JOB = { description: "The job.", content: json(jobSchema) };

const security = [{ operator: [] }];

export const JOB_OPERATIONS: readonly RouteConfig[] = [
  {
    method: "post",
    path: "/api/v1/jobs",
    operationId: "startJob",
    summary: "Start a job",
    description: "Runs what is too large for one request. A deployment asks for its operator's token.",
    security,
    request: { body: { required: true, content: json(jobRequestSchema, { kind: "design", request: DESIGN }) } },
    responses: { 202: JOB, ...problems(400, 401, 403, 413, 422, 429, 503) },
  },
  {
    method: "get",
    path: "/api/v1/jobs/{id}",
    operationId: "getJob",
    summary: "See a job's progress, or its answer",
    request: { params },
    responses: { 200: JOB, ...problems(404, 429) },
  },
  {
    method: "delete",
    path: "/api/v1/jobs/{id}",
    operationId: "cancelJob",
    summary: "Cancel a job",
    description: "A job that has ended stays as it is. Starting a cancelled job again goes on from where it stopped.",
    security,
    request: { params },
    responses: { 200: JOB, ...problems(401, 403, 404, 429) },
  },
  {
    method: "get",
    path: "/api/v1/jobs/{id}/request",
    operationId: "getJobRequest",
    summary: "Fetch what a job was asked",
    request: { params },
    responses: { 200: { description: "The request.", content: json(jobRequestSchema) }, ...problems(404, 429) },
  },
];
