import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import type { Result } from "../../src/model/result.ts";
import { solver } from "../client/solver.ts";
import { isTyping } from "../components/controls/keys.ts";
import type { Point } from "../components/network/layout.ts";
import { ResultView } from "../components/result/result-view.tsx";
import { AnswerBar } from "./answer-bar.tsx";
import { NetworkPanel } from "./network/network-panel.tsx";
import { Share } from "./share.tsx";
import { linkStateOf } from "./state/draft.ts";
import type { Editor } from "./state/editor.ts";
import { Solving } from "./state/solving.ts";
import { useDraft } from "./use-draft.ts";
import { UtilityPanel } from "./utility-panel.tsx";
import { WelfarePanel } from "./welfare-panel.tsx";

/** Problems up to this much work, a fraction of a second, are solved as they are edited. */
const SMALL_WORK = 200_000;

function useSolving(): Solving {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const [solving] = useState(
    () =>
      new Solving(
        (request, options) =>
          "utility" in request ? solver.evaluate(request, options) : solver.design(request, options),
        refresh,
      ),
  );
  return solving;
}

function useUndoKeys({ undo, redo }: Editor): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? redo : undo)?.();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [undo, redo]);
}

/** The whole result. While the next is on its way the last stays, faded and out of reach, so that the page keeps still. */
function Outcome({ solving, reading, draft: { network } }: { solving: Solving } & Editor): JSX.Element | null {
  const { answer } = solving;
  const last = useRef<{ readonly result: Result; readonly positions?: readonly Point[] }>();
  if (answer.phase === "solved") {
    const positions = network.sketch?.level === "agents" ? network.sketch.vertices : undefined;
    // An edit is rendered once before the solver hears of it, and its drawing does not go with the old result.
    if (solving.request === reading.request) last.current = { result: answer.result, positions };
  } else if (answer.phase !== "running") last.current = undefined;
  const { result, positions } = last.current ?? {};
  const view = useMemo(
    () => result && <ResultView result={result} positions={positions} inDesigner />,
    [result, positions],
  );
  if (!view) return null;
  return (
    <div id="result" class="outcome" inert={answer.phase !== "solved"}>
      {view}
    </div>
  );
}

export function Designer(): JSX.Element {
  const editor = useDraft();
  const { draft, reading, notice } = editor;
  const { request } = reading;
  const solving = useSolving();
  const small = reading.work <= SMALL_WORK;
  // Before the browser paints, so that no frame shows a new problem with an old answer.
  useLayoutEffect(() => solving.ask(reading.tooLarge ? null : request, small), [reading]);
  useUndoKeys(editor);
  const { answer } = solving;
  return (
    <>
      {notice && (
        <p class="note bad" role="alert">
          {notice}
        </p>
      )}
      <div class="workbench">
        <div class="panels">
          <NetworkPanel {...editor} />
          <div class="stack">
            <WelfarePanel {...editor} />
            <UtilityPanel {...editor} shown={answer.phase === "solved" ? answer.result : undefined} />
          </div>
        </div>
        <AnswerBar solving={solving} reading={reading} small={small}>
          <Share
            shared={request && { request, state: linkStateOf(draft, request) }}
            onStored={(stored, result) =>
              solving.offer(stored, { phase: "solved", result, venue: { where: "service" } })
            }
          />
        </AnswerBar>
      </div>
      <Outcome {...editor} solving={solving} />
    </>
  );
}
