import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Switch } from "../../components/controls/field.tsx";
import type { Editor } from "../state/editor.ts";
import { atLevel } from "../state/network-draft.ts";
import { type Level, MOST_VERTICES } from "../state/sketch.ts";
import { ImportDialog } from "./import-dialog.tsx";
import { Legend, sizeOf } from "./legend.tsx";
import { Presets } from "./presets.tsx";
import { SketchEditor, type View } from "./sketch-editor.tsx";
import { useImport } from "./use-import.ts";
import type { Tool } from "./use-sketching.ts";

const VIEWS = [
  { value: "drawing", label: "Drawing" },
  { value: "matrix", label: "Matrix" },
] as const;

const LEVELS = [
  { value: "agents", label: "Agents" },
  { value: "classes", label: "Classes" },
] as const;

export function NetworkPanel(editor: Editor): JSX.Element {
  const { draft, reading, change, undo } = editor;
  const { spec, sketch, notes } = draft.network;
  const { network } = reading;
  const [view, setView] = useState<View>("drawing");
  const [tool, setTool] = useState<Tool>("move");
  const [refused, setRefused] = useState<typeof sketch>(null);
  const [dismissed, setDismissed] = useState<typeof notes>();
  const importing = useImport(editor);
  const chooseLevel = (level: Level): void => {
    const next = atLevel(draft.network, level);
    if (next !== draft.network) change({ network: next });
    else if (level !== sketch?.level) setRefused(sketch);
  };
  return (
    <section
      class={`card stack network-panel${importing.hovering ? " dropping" : ""}`}
      aria-labelledby="network-heading"
    >
      <div class="panel-head">
        <h2 id="network-heading">Network</h2>
        <p class="hint size">{network && sizeOf(network)}</p>

        {sketch && <Switch label="Edit as" value={sketch.level} options={LEVELS} onChange={chooseLevel} />}
        {sketch && <Switch label="View" value={view} options={VIEWS} onChange={setView} />}
      </div>
      <Presets {...editor} onBlank={() => setTool("draw")} onImport={importing.open} />
      <div class="notes" aria-live="polite">
        {notes && notes !== dismissed && (
          <div class="note small">
            <p>{notes.join(" ")}</p>
            <button type="button" class="small" onClick={importing.open}>
              Read it another way
            </button>
            <button type="button" class="small quiet" onClick={() => setDismissed(notes)}>
              Dismiss
            </button>
          </div>
        )}
        {sketch && refused === sketch && (
          <p class="note warn small">A drawing holds {MOST_VERTICES} agents, so this network is edited as classes.</p>
        )}
      </div>
      {sketch ? (
        <>
          <SketchEditor {...editor} {...{ sketch, view, tool }} onTool={setTool} />
          <Legend network={network} sketch={sketch} view={view} named={spec?.type === "graph"} />
        </>
      ) : (
        <div class="undrawn">
          <p class="muted">This network has more than {MOST_VERTICES} classes, which is too many to draw.</p>
          {undo && (
            <button type="button" onClick={undo}>
              Undo
            </button>
          )}
        </div>
      )}
      {importing.isOpen && <ImportDialog importing={importing} />}
    </section>
  );
}
