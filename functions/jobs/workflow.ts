import { WorkflowEntrypoint, type WorkflowEvent, type WorkflowStep, type WorkflowStepConfig } from "cloudflare:workers";
import type { Bindings } from "../bindings.ts";
import { ENGINES } from "../engines.ts";
import type { StepName } from "./job.ts";
import { runStep } from "./step.ts";

const RETRIES: WorkflowStepConfig = {
  retries: { limit: 5, delay: "1 second", backoff: "exponential" },
  timeout: "30 minutes",
};

/** Runs a few steps of one lane of a job. Its payload is a name and each output a boolean: the rest is in the record. */
export class JobWorkflow extends WorkflowEntrypoint<Bindings, StepName> {
  override async run({ payload }: WorkflowEvent<StepName>, workflow: WorkflowStep): Promise<void> {
    for (let step = payload.step; ; step++) {
      const more = await workflow.do(`step ${step}`, RETRIES, () => runStep(this.env, ENGINES, { ...payload, step }));
      if (!more) return;
    }
  }
}
