import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { JobOrder } from "../../client/jobs.ts";
import { useAddress, writeAddress } from "../address.ts";
import { Examples } from "../examples.tsx";
import { StudyForm } from "../study-form.tsx";
import { useComputation } from "../use-computation.ts";
import { FailureFields } from "./failure-fields.tsx";
import { questionForm } from "./form.ts";
import { type Answered, EXAMPLES, type Question, requestOf } from "./study.ts";
import { StudyView } from "./study-view.tsx";

type Readers = typeof import("./read-question.ts");

/** Where a question comes from. One that is asked `again` goes to the browser, which allows more work than the service. */
type Origin = "form" | "example" | "address" | "again";

/** `first` was run when the site was built. */
export function RobustnessPage({ first }: { readonly first: Answered }): JSX.Element {
  const [form, setForm] = useState(() => questionForm(first.question));
  const [order, setOrder] = useState<JobOrder>();
  const computation = useComputation({ ...first, serial: 0 });
  const runs = useRef(0);

  const run = (ask: (readers: Readers) => Question, from: Origin): Promise<void> =>
    computation.start(async (options) => {
      const [readers, { solver }] = await Promise.all([import("./read-question.ts"), import("../../client/solver.ts")]);
      options.signal?.throwIfAborted();
      setOrder(undefined);
      const question = ask(readers);
      if (from === "example" || from === "address") setForm(questionForm(question));
      setOrder({ kind: "robustness", request: requestOf(question) });
      const answer = await solver.robustness(requestOf(question), { ...options, inBrowser: from === "again" });
      if (from !== "address") await writeAddress(question, "pushState");
      return { question, answer, serial: ++runs.current };
    });
  useAddress((fragment) => run(({ readQuestion }) => (fragment ? readQuestion(fragment) : first.question), "address"));

  const { question, answer, serial } = computation.answer;
  const view = useMemo(
    () => (
      <StudyView
        key={serial}
        {...{ question, answer }}
        isFirst={serial === 0}
        onFinish={() => run(() => question, "again")}
      />
    ),
    [serial],
  );
  return (
    <div class="stack study">
      <Examples of={EXAMPLES} shown={question} onChoose={(example) => run(() => example, "example")} />
      <div class="workbench" data-phase={computation.state.phase}>
        <StudyForm
          problem={form.problem}
          onProblem={(problem) => setForm({ ...form, problem })}
          action="Run the study"
          onSubmit={() => run(({ questionIn }) => questionIn(form), "form")}
          {...{ computation, order }}
        >
          {(errorAt) => <FailureFields form={form} onChange={setForm} errorAt={errorAt} />}
        </StudyForm>
        {view}
      </div>
    </div>
  );
}
