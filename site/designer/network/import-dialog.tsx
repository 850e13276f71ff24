import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Dialog } from "../../components/controls/dialog.tsx";
import { Checkbox, Options, SelectField, TextField } from "../../components/controls/field.tsx";
import type { Source } from "../state/read-source.ts";
import type { Importing } from "./use-import.ts";

const FORMATS: Readonly<Record<NonNullable<Source["format"]>, { readonly label: string }>> = {
  edgelist: { label: "Edge list or CSV" },
  adjlist: { label: "Adjacency list" },
  matrix: { label: "Adjacency matrix" },
  "node-link": { label: "Node-link JSON" },
  dot: { label: "Graphviz DOT" },
  graphml: { label: "GraphML" },
  gml: { label: "GML" },
  graph6: { label: "graph6" },
  digraph6: { label: "digraph6" },
  json: { label: "Sightline’s JSON" },
};

export function ImportDialog({ importing }: { readonly importing: Importing }): JSX.Element {
  const { source, error, update, read, close } = importing;
  const id = useId();
  const choose = (input: HTMLInputElement): void => {
    const [file] = input.files ?? [];
    // So that the same file can be chosen again once it is mended.
    input.value = "";
    if (file) void read({ ...source, file });
  };
  return (
    <Dialog title="Import a network" onClose={close}>
      <div class="field">
        <label for={id}>Choose a file</label>
        <input id={id} type="file" aria-describedby={`${id}-note`} onChange={(event) => choose(event.currentTarget)} />
        <p id={`${id}-note`} class={source.file && error ? "error" : "hint"} aria-live="polite">
          {source.file
            ? `${source.file.name}${error ? `: ${error}` : " is chosen."}`
            : "Or drop one anywhere on the page. It is read in your browser."}
        </p>
      </div>
      <TextField
        kind="list"
        label="Or paste its text"
        value={source.text}
        placeholder={"scout,base\nbase,rover\nrover,scout"}
        onInput={(text) => update({ text, file: undefined })}
        hint="The edge “A, B” says that A observes B. Row A of a matrix lists whom A observes."
        error={source.file ? undefined : error}
      />
      <SelectField
        label="Format"
        value={source.format ?? ""}
        onInput={(format) => update({ format: (format || undefined) as Source["format"] })}
      >
        <option value="">Find it from the content</option>
        <Options of={FORMATS} />
      </SelectField>
      <Checkbox checked={source.undirected ?? false} onChange={(undirected) => update({ undirected })}>
        Every link runs both ways
      </Checkbox>
      <Checkbox checked={source.reverse ?? false} onChange={(reverse) => update({ reverse })}>
        Reverse the arrows, since mine follow the information
      </Checkbox>
      <div class="row">
        <button type="button" class="primary" onClick={() => read(source)}>
          Read the network
        </button>
      </div>
    </Dialog>
  );
}
