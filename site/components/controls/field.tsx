import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./field.css";

interface FieldProps {
  readonly label: ComponentChildren;
  readonly value: string;
  readonly onInput: (value: string) => void;
  readonly hint?: ComponentChildren;
  readonly error?: string;
  /** How the text was read, where that may surprise. */
  readonly note?: string;
}

interface TextFieldProps extends FieldProps {
  /** A count has arrows, and a keypad on a phone. A list wraps over several lines. */
  readonly kind?: "text" | "count" | "list" | "formula";
  readonly least?: number;
  readonly placeholder?: string;
}

interface Wiring {
  readonly id: string;
  readonly value: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string;
  readonly onInput: (event: { readonly currentTarget: { readonly value: string } }) => void;
}

/** A label above a control, and under it the error if there is one, or else the hint. */
function Field(props: FieldProps & { readonly control: (wiring: Wiring) => JSX.Element }): JSX.Element {
  const { label, value, onInput, hint, error, note, control } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {control({
        id,
        value,
        "aria-invalid": error !== undefined,
        "aria-describedby": `${id}-hint ${id}-error`,
        onInput: (event) => onInput(event.currentTarget.value),
      })}
      <p id={`${id}-hint`} class={note ? "hint noted" : "hint"} aria-live={note ? "polite" : undefined}>
        {error === undefined && (note ?? hint)}
      </p>
      <p id={`${id}-error`} class="error" aria-live="polite">
        {error}
      </p>
    </div>
  );
}

export function TextField({ kind = "text", least = 1, placeholder, ...field }: TextFieldProps): JSX.Element {
  const plain = { placeholder, autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;
  const control = (wiring: Wiring): JSX.Element => {
    if (kind === "list") return <textarea {...wiring} {...plain} />;
    if (kind === "count")
      return <input {...wiring} type="number" inputMode="numeric" min={least} placeholder={placeholder} />;
    return <input {...wiring} {...plain} class={kind} />;
  };
  return <Field {...field} control={control} />;
}

export function SelectField({ children, ...field }: FieldProps & { children: ComponentChildren }): JSX.Element {
  return <Field {...field} control={(wiring) => <select {...wiring}>{children}</select>} />;
}

interface OptionsProps {
  readonly of: Readonly<Record<string, { readonly label: string }>>;
  /** It goes before each key, where two tables share a menu. */
  readonly prefix?: string;
}

/** The options of a `SelectField`, from a table of their labels. */
export function Options({ of, prefix = "" }: OptionsProps): JSX.Element {
  return (
    <>
      {Object.entries(of).map(([value, { label }]) => (
        <option key={value} value={prefix + value}>
          {label}
        </option>
      ))}
    </>
  );
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ComponentChildren;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface SwitchProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: ComponentChildren }[];
  readonly onChange: (value: Value) => void;
}

/** Buttons of which one is down. */
export function Switch<Value extends string>({ label, value, options, onChange }: SwitchProps<Value>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}
