import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { solver } from "../../client/solver.ts";
import { useAddress, writeAddress } from "../address.ts";
import { useComputation } from "../use-computation.ts";
import type { Form } from "./form.ts";
import { EXAMPLES, type Question, requestOf, type Study } from "./study.ts";
import { StudyForm } from "./study-form.tsx";
import { StudyView } from "./study-view.tsx";

type Forms = typeof import("./form.ts");

/** The study that was run when the site was built, and the form that asks for it. */
export interface First {
  readonly study: Study;
  readonly form: Form;
}

interface Manner {
  /** The question did not come from the form, which must now show it. */
  readonly fill?: boolean;
  /** The question came from the address. */
  readonly addressed?: boolean;
  readonly inBrowser?: boolean;
}

export function RobustnessPage({ first }: { readonly first: First }): JSX.Element {
  const [form, setForm] = useState(first.form);
  const computation = useComputation({ ...first.study, serial: 0 });
  const runs = useRef(0);

  const run = (ask: (forms: Forms) => Question, { fill, addressed, inBrowser }: Manner = {}): Promise<void> =>
    computation.start(async (options) => {
      const forms = await import("./form.ts");
      options.signal?.throwIfAborted();
      const question = ask(forms);
      if (fill) setForm(forms.formOf(question));
      const answer = await solver.robustness(requestOf(question), { ...options, inBrowser });
      if (!addressed) writeAddress(question, "pushState");
      return { question, answer, serial: ++runs.current };
    });
  useAddress((fragment) =>
    run(({ readQuestion }) => (fragment ? readQuestion(fragment) : first.study.question), {
      fill: true,
      addressed: true,
    }),
  );

  const { question, answer, serial } = computation.answer;
  const shown = JSON.stringify(question);
  return (
    <div class="stack study">
      <fieldset class="row" aria-label="Examples">
        {Object.entries(EXAMPLES).map(([label, example]) => (
          <button
            key={label}
            type="button"
            class="small"
            aria-pressed={JSON.stringify(example) === shown}
            onClick={() => run(() => example, { fill: true })}
          >
            {label}
          </button>
        ))}
      </fieldset>
      <div class="workbench" data-phase={computation.state.phase}>
        <StudyForm
          form={form}
          computation={computation}
          onChange={setForm}
          onSubmit={() => run(({ questionOf }) => questionOf(form))}
        />
        <StudyView
          key={serial}
          question={question}
          answer={answer}
          onFinish={() => run(() => question, { inBrowser: true })}
        />
      </div>
    </div>
  );
}
