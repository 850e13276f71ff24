import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { SweepRequest, SweepRow } from "../../../src/studies/sweep/schema.ts";
import type { JobOrder } from "../../client/jobs.ts";
import { useAddress, writeAddress } from "../address.ts";
import { Examples } from "../examples.tsx";
import { StudyForm } from "../study-form.tsx";
import { useComputation } from "../use-computation.ts";
import { EXAMPLES } from "./examples.ts";
import { sweepForm } from "./form.ts";
import type { SweepProps } from "./measures.ts";
import { SweepView } from "./sweep-view.tsx";
import { VaryFields } from "./vary-fields.tsx";

type Readers = typeof import("./read-sweep.ts");

/** `first` was swept when the site was built. */
export function SweepPage({ first }: { readonly first: SweepProps }): JSX.Element {
  const [form, setForm] = useState(() => sweepForm(first.sweep));
  const [shown, setShown] = useState<(SweepProps & { readonly serial: number }) | null>({ ...first, serial: 0 });
  const [order, setOrder] = useState<JobOrder>();
  const computation = useComputation(null);

  const run = (ask: (readers: Readers) => SweepRequest, from: "form" | "example" | "address"): Promise<void> =>
    computation.start(async (options) => {
      const [readers, { solver }] = await Promise.all([import("./read-sweep.ts"), import("../../client/solver.ts")]);
      options.signal?.throwIfAborted();
      setOrder(undefined);
      const sweep = ask(readers);
      if (from !== "form") setForm(sweepForm(sweep));
      // The plot of another problem must not stand beside this one's form.
      if (from === "address") setShown(null);
      if (sweep.vary.length === 0) return null;
      setOrder({ kind: "sweep", request: sweep });
      // The list grows in place, and is drawn again whenever progress is reported.
      const rows: SweepRow[] = [];
      const onRow = (row: SweepRow): void => {
        if (rows.push(row) > 1) return;
        setShown((last) => ({ sweep, rows, serial: (last?.serial ?? 0) + 1 }));
        if (from !== "address") void writeAddress(sweep, "pushState");
      };
      await solver.sweep(sweep, { ...options, onRow });
      return null;
    });
  useAddress((fragment) => run(({ readSweep }) => (fragment ? readSweep(fragment) : first.sweep), "address"));

  const view = useMemo(
    () =>
      shown ? (
        <SweepView key={shown.serial} sweep={shown.sweep} rows={shown.rows} />
      ) : (
        <p class="card muted">The plot of this problem appears here once the sweep has its first row.</p>
      ),
    [shown, computation.state],
  );
  return (
    <div class="stack study">
      <Examples of={EXAMPLES} shown={shown?.sweep} onChoose={(example) => run(() => example, "example")} />
      <div class="workbench">
        <StudyForm
          problem={form.problem}
          onProblem={(problem) => setForm({ ...form, problem })}
          exact
          action="Run the sweep"
          onSubmit={() => run(({ sweepIn }) => sweepIn(form), "form")}
          {...{ computation, order }}
        >
          {(errorAt) => <VaryFields form={form} onChange={setForm} errorAt={errorAt} />}
        </StudyForm>
        {view}
      </div>
    </div>
  );
}
