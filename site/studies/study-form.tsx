import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { type Fault, InputError } from "../../src/model/errors.ts";
import type { JobOrder } from "../client/jobs.ts";
import { useLater } from "../components/controls/use-later.ts";
import type { ProblemForm } from "../components/problem-form/form.ts";
import { ProblemFields } from "../components/problem-form/problem-fields.tsx";
import { ComputationStatus } from "./computation-status.tsx";
import type { Computation, ComputationState } from "./use-computation.ts";

const loadReader = (): Promise<typeof import("../components/problem-form/read-form.ts")> =>
  import("../components/problem-form/read-form.ts");

const loadOffer = (): Promise<typeof import("../client/job-offer.tsx")> => import("../client/job-offer.tsx");

interface StudyFormProps {
  readonly problem: ProblemForm;
  readonly onProblem: (problem: ProblemForm) => void;
  /** The study's own fields. `errorAt` gives the message about a path of its request. */
  readonly children: (errorAt: (path: string) => string | undefined) => ComponentChildren;
  /** Whether the study can give fractions. */
  readonly exact?: boolean;
  readonly action: string;
  readonly onSubmit: () => void;
  readonly computation: Pick<Computation<unknown>, "state" | "cancel">;
  /** What was last asked for. */
  readonly order?: JobOrder;
}

/** Whether the service might do better than this browser has done so far. */
function suitsJob(state: ComputationState): boolean {
  if (state.phase === "running") return state.runner?.where === "browser";
  return state.phase === "cancelled" || (state.phase === "failed" && !(state.error instanceof InputError));
}

/** The designer's form for a problem, then a study's own fields, and what has become of the last run. */
export function StudyForm(props: StudyFormProps): JSX.Element {
  const { problem, onProblem, children, exact, action, onSubmit, computation, order } = props;
  const { state } = computation;
  const { JobOffer } = useLater(loadOffer, order !== undefined) ?? {};
  const first = useRef(problem);
  const reader = useLater(loadReader, problem !== first.current);
  // The first form is known to be sound. Reading it would only move the fields under the pointer, to fit its curves.
  const reading = useMemo(() => (problem === first.current ? undefined : reader?.readForm(problem)), [problem, reader]);
  const faults: readonly Fault[] =
    state.phase === "failed" && state.error instanceof InputError ? state.error.errors : [];
  let explained = false;
  const fields = children((path) => {
    const fault = faults.find((one) => one.path.startsWith(path));
    explained ||= fault !== undefined;
    return fault?.message;
  });
  return (
    <form
      class="study-form"
      aria-label="Study"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <div class="card study-problem">
        <ProblemFields
          form={problem}
          onChange={onProblem}
          reading={reading}
          parts={["network", "function", "utility", "reach", ...(exact ? (["exact"] as const) : [])]}
        />
      </div>
      <div class="card stack study-question">
        {fields}
        <div class="row">
          <button type="submit" class="primary">
            {action}
          </button>
          <ComputationStatus computation={computation} explained={explained} />
        </div>
        {order && JobOffer && suitsJob(state) && (
          <div class="computation-progress">
            <JobOffer {...order} />
          </div>
        )}
      </div>
    </form>
  );
}
