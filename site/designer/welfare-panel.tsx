import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { welfareSchema } from "../../src/model/request.ts";
import { Chart } from "../components/chart/chart.tsx";
import { Options, SelectField, TextField } from "../components/controls/field.tsx";
import { keysOf, messageAt } from "../components/problem-form/fields.ts";
import { WELFARES } from "../components/problem-form/presets.ts";
import type { WelfareForm } from "./state/draft.ts";
import type { Editor } from "./state/editor.ts";

function WelfarePlot({ values }: { readonly values: readonly number[] }): JSX.Element {
  return (
    <Chart
      title={`The welfare w(j), for j from 0 to ${values.length - 1} agents on a resource`}
      x={{ label: "Agents on one resource, j", integer: true }}
      y={{ label: "w(j)", zero: true }}
      series={[{ label: "w", points: values.map((value, users) => [users, value]), color: "var(--accent)" }]}
      height={96}
    />
  );
}

export function WelfarePanel({ draft: { welfare }, reading, change }: Editor): JSX.Element {
  const { field, hint } = WELFARES[welfare.type];
  const [key] = keysOf(welfareSchema, welfare.type);
  const choose = (type: WelfareForm["type"]): void => {
    // A table starts as the curve that was on show.
    const shown = reading.welfare?.slice(1).map((value) => Number(value.toPrecision(6)));
    const values = welfare.texts.values || (type === "table" && shown?.join(", ")) || "";
    change({ welfare: { type, texts: { ...welfare.texts, values } } });
  };
  const plot = useMemo(() => reading.welfare && <WelfarePlot values={reading.welfare} />, [reading.welfare]);
  return (
    <section class="card stack" aria-labelledby="welfare-heading">
      <h2 id="welfare-heading">Welfare</h2>
      <SelectField
        label="What j agents on one resource are worth"
        value={welfare.type}
        onInput={(type) => choose(type as WelfareForm["type"])}
        hint={!field && hint}
      >
        <Options of={WELFARES} />
      </SelectField>
      {field && (
        <TextField
          key={key}
          label={field}
          kind={key === "values" ? "list" : "text"}
          value={welfare.texts[key]}
          onInput={(text) => change({ welfare: { ...welfare, texts: { ...welfare.texts, [key]: text } } }, key)}
          hint={hint}
          error={messageAt(reading.faults, `welfare.${key}`)}
        />
      )}
      {plot}
    </section>
  );
}
