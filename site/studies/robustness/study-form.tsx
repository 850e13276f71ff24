import type { JSX } from "preact";
import { UTILITY_NAMES } from "../../../src/formats/describe.ts";
import { InputError } from "../../../src/model/errors.ts";
import { Options, SelectField, TextField } from "../../components/controls/field.tsx";
import { FAMILIES, WELFARES } from "../../components/problem-form/presets.ts";
import { ComputationStatus } from "../computation-status.tsx";
import type { Computation } from "../use-computation.ts";
import type { Form } from "./form.ts";

const FAILURES = {
  blind: { label: "Agents go blind", hint: "One after another they stop observing, but are still observed." },
  isolated: { label: "Agents become isolated", hint: "One after another they stop observing and being observed." },
  links: { label: "One link is lost", hint: "Each link in turn, in one direction, from the intact network." },
};

const KEPT = {
  optimal: { label: "The optimal design" },
  marginal: { label: UTILITY_NAMES.marginal },
  "equal-share": { label: UTILITY_NAMES["equal-share"] },
  "full-information": { label: UTILITY_NAMES["full-information"] },
};

const WELFARE_KEYS: Record<string, string> = {
  covering: "",
  power: "exponent",
  detection: "probability",
  capped: "cap",
  table: "values",
};

/** The label of each number that a network needs. */
function sizesOf(network: Form["network"]): Record<string, string> {
  if (network === "given") return {};
  if (network === "grid") return { rows: "Rows", columns: "Columns" };
  return network === "blind" || network === "isolated"
    ? { agents: "Agents", affected: "Affected" }
    : { agents: "Agents" };
}

interface StudyFormProps {
  readonly form: Form;
  readonly computation: Pick<Computation<unknown>, "state" | "cancel">;
  readonly onChange: (form: Form) => void;
  readonly onSubmit: () => void;
}

export function StudyForm({ form, computation, onChange, onSubmit }: StudyFormProps): JSX.Element {
  const { state } = computation;
  const [fault] = state.phase === "failed" && state.error instanceof InputError ? state.error.errors : [];
  let explained = false;
  const errorAt = (path: string): string | undefined => {
    if (!fault?.path.startsWith(path)) return undefined;
    explained = true;
    return fault.message;
  };
  const choice = (
    key: "network" | "welfare" | "utility" | "failures",
  ): { value: string; onInput(value: string): void } => ({
    value: form[key],
    onInput: (value) => onChange({ ...form, [key]: value }),
  });
  const typed = (key: string, path: string = key): { value: string; error?: string; onInput(value: string): void } => ({
    value: form.texts[key],
    error: errorAt(path),
    onInput: (text) => onChange({ ...form, texts: { ...form.texts, [key]: text } }),
  });
  const [{ field }, welfareKey] = [WELFARES[form.welfare], WELFARE_KEYS[form.welfare]];
  const givenTables = ["table", "custom"].includes(form.given.utility?.type ?? "");
  return (
    <form
      class="card stack study-form"
      aria-label="Study"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <SelectField
        label="Network"
        {...choice("network")}
        hint={form.network !== "given" && FAMILIES[form.network].hint}
      >
        {form.givenName && <option value="given">As given: {form.givenName}</option>}
        <Options of={FAMILIES} />
      </SelectField>
      <div class="pair">
        {Object.entries(sizesOf(form.network)).map(([key, label]) => (
          <TextField
            key={key}
            label={label}
            kind="count"
            least={key === "affected" ? 0 : 1}
            {...typed(key, `network.${key}`)}
          />
        ))}
      </div>
      <SelectField label="Welfare" {...choice("welfare")}>
        <Options of={WELFARES} />
      </SelectField>
      {field && <TextField label={field} {...typed(welfareKey, "welfare")} />}
      <SelectField label="Tables in use" {...choice("utility")} error={errorAt("utility")}>
        {givenTables && <option value="given">The given tables</option>}
        <Options of={KEPT} />
      </SelectField>
      <SelectField label="Failure" {...choice("failures")} hint={FAILURES[form.failures].hint}>
        <Options of={FAILURES} />
      </SelectField>
      {form.failures !== "links" && (
        <div class="pair">
          <TextField label="Who fails first" placeholder="1, 2, 3, …" {...typed("order")} />
          <TextField label="How many" placeholder="All" {...typed("upTo")} />
        </div>
      )}
      <button type="submit" class="primary">
        Run the study
      </button>
      <ComputationStatus computation={computation} explained={explained} />
    </form>
  );
}
