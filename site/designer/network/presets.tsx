/** The choice of a network to start from, and the sizes of a family. */
import type { JSX } from "preact";
import { networkSchema } from "../../../src/model/request.ts";
import { Options, SelectField, TextField } from "../../components/controls/field.tsx";
import { keysOf } from "../../components/problem-form/fields.ts";
import { EXAMPLES, FAMILIES } from "../../components/problem-form/presets.ts";
import type { Editor } from "../state/editor.ts";
import { draftNetwork, draftSketch, type FamilyForm, withFamily } from "../state/network-draft.ts";
import { arrange } from "../state/sketch.ts";

const SIZES: Readonly<Record<string, string>> = { agents: "Agents", rows: "Rows", columns: "Columns" };

interface PresetsProps extends Editor {
  readonly onBlank: () => void;
  readonly onImport: () => void;
}

export function Presets({ draft: { network }, reading, change, onBlank, onImport }: PresetsProps): JSX.Element {
  const { spec, family } = network;
  const example = EXAMPLES.find(
    (one) => one.network.type === spec?.type && JSON.stringify(one.network) === JSON.stringify(spec),
  );
  const chosen = family?.type ?? example?.label ?? (spec ? "own" : "blank");
  const choose = (value: string): void => {
    const next = EXAMPLES.find(({ label }) => label === value);
    if (next) change({ network: draftNetwork(next.network, next.positions) });
    else if (value in FAMILIES) change({ network: withFamily(network, value as FamilyForm["type"]) });
    else {
      change({ network: draftSketch(arrange("agents", [])) });
      onBlank();
    }
  };
  const keys = family ? keysOf(networkSchema, family.type) : [];
  // A limit on the whole network has no field of its own, so it goes under the first.
  const errorAt = (key: string): string | undefined =>
    reading.faults.find(({ path }) => path === `network.${key}` || (path === "" && key === keys[0]))?.message;
  // There is always a hint, or the first edit would move the canvas from under the pointer.
  const hint =
    (family ? FAMILIES[family.type] : example)?.hint ??
    "Draw below, or drop or paste a file anywhere on the page. Every change can be undone.";
  return (
    <div class="presets">
      <SelectField label="Start from" value={chosen} onInput={choose}>
        <option value="own" hidden={chosen !== "own"} disabled={chosen !== "own"}>
          Your own network
        </option>
        <option value="blank">A blank canvas</option>
        <optgroup label="Examples">
          {EXAMPLES.map(({ label }) => (
            <option key={label}>{label}</option>
          ))}
        </optgroup>
        <optgroup label="Families">
          <Options of={FAMILIES} />
        </optgroup>
      </SelectField>

      {family &&
        keys.map((key) => (
          <TextField
            key={key}
            kind="count"
            label={SIZES[key] ?? (family.type === "blind" ? "Blind" : "Isolated")}
            least={key in SIZES ? 1 : 0}
            value={family.texts[key]}
            onInput={(text) => change({ network: withFamily(network, family.type, { [key]: text }) }, key)}
            error={errorAt(key)}
          />
        ))}
      <button type="button" onClick={onImport}>
        Import a file
      </button>
      <p class="hint">{hint}</p>
    </div>
  );
}
