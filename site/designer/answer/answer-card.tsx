/** The guarantee and the tables, beside the drawing. */
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { describePoa } from "../../../src/formats/describe.ts";
import { JobOffer } from "../../client/job-offer.tsx";
import { kindOf } from "../../client/solver.ts";
import { usePrinting } from "../../components/controls/tabs.tsx";
import { pointsOf } from "../../components/network/places.ts";
import { Guarantee } from "../../components/result/guarantee.tsx";
import { Onward } from "../../components/result/onward.tsx";
import { ResultNetwork } from "../../components/result/result-network.tsx";
import { ResultTabs } from "../../components/result/result-tabs.tsx";
import "../../components/result/result.css";
import { Share } from "../../components/result/share.tsx";
import type { Selection } from "../../components/result/shown.ts";
import { drawnRequest, isSmall, linkStateOf, readPinned } from "../state/draft.ts";
import type { Editor } from "../state/editor.ts";
import type { Answer, Solving } from "../state/solving.ts";
import { Compare, type Drawn } from "./compare.tsx";
import { Status } from "./status.tsx";
import { useSolving } from "./use-solving.ts";

const COMPARE = "Compare";

/** Whether one request to the service was not enough, so that a job is worth offering. */
function needsLonger(answer: Answer): boolean {
  if (answer.phase === "solved") return answer.result.status === "bounded";
  return (
    answer.phase === "running" && answer.runner?.where === "browser" && answer.runner.because?.refusal === "too-large"
  );
}

/** What stands in the guarantee's place: the bounds proved so far, or nothing. */
function Pending({ answer }: { readonly answer: Answer }): JSX.Element {
  const progress = answer.phase === "running" && answer.progress;
  return (
    <div class="guarantee">
      <h2 class="eyebrow">Price of anarchy</h2>
      <p class="stat range">
        {progress
          ? describePoa({ status: "bounded", bounds: progress.bounds })
          : answer.phase === "running"
            ? "…"
            : "–"}
      </p>
    </div>
  );
}

/** The present result. While a quick solve is under way the last one stays, so that the page keeps still. */
function useDrawn({ answer, request }: Solving, { draft, reading }: Editor): Drawn | undefined {
  const last = useRef<Drawn>();
  // An edit is rendered once before the solver hears of it, and its drawing does not go with the old result.
  if (answer.phase === "solved" && request === reading.request) {
    last.current = { result: answer.result, positions: draft.network.sketch?.vertices };
  } else if (answer.phase !== "solved" && (answer.phase !== "running" || answer.progress || !isSmall(reading))) {
    last.current = undefined;
  }
  return last.current;
}

export function AnswerCard(props: Editor & Selection & { readonly solving: Solving }): JSX.Element {
  const { solving, draft, reading, change, selected, onSelect } = props;
  const { answer } = solving;
  const { request } = reading;
  const drawn = useDrawn(solving, props);
  const [open, setOpen] = useState(draft.pinned && COMPARE);
  const printing = usePrinting();

  const pinning = useSolving();
  const pinned = useMemo(() => draft.pinned && readPinned(draft.pinned), [draft.pinned]);
  const pinnedAt = useMemo(() => draft.pinned?.positions && pointsOf(draft.pinned.positions), [draft.pinned]);
  useLayoutEffect(() => {
    // What has just been pinned is solved already.
    if (solving.request && answer.phase === "solved") pinning.offer(solving.request, answer);
    pinning.ask(pinned?.tooLarge === null ? pinned.request : null, pinned !== undefined && isSmall(pinned));
  }, [pinned]);
  const pin = (): void => {
    change({ pinned: draft.pinned || !request ? undefined : drawnRequest(draft, request) });
    setOpen(COMPARE);
  };
  const comparison = (): JSX.Element | undefined =>
    pinning.answer.phase === "solved"
      ? drawn && <Compare pinned={{ result: pinning.answer.result, positions: pinnedAt }} now={drawn} />
      : pinned && (
          <section aria-label="Pinned">
            <h3>The pinned problem</h3>
            <Status solving={pinning} reading={pinned} small={isSmall(pinned)} />
          </section>
        );

  const solved = answer.phase === "solved" ? answer : undefined;
  return (
    <section class="card stack result-card answer" aria-label="Answer" data-phase={answer.phase}>
      <div class="row result-tools screen-only">
        <button type="button" class="small" disabled={!draft.pinned && !solved} onClick={pin}>
          {draft.pinned ? "Unpin" : "Pin to compare"}
        </button>
        <Share
          page="Designer"
          shared={request && { request, state: linkStateOf(draft, request), result: solved?.result }}
          onStored={(stored, result) =>
            solving.offer(stored, { phase: "solved", result, runner: solved?.runner ?? { where: "service" } })
          }
        />
      </div>
      <div inert={drawn && !solved} aria-live={solved ? "polite" : "off"}>
        {drawn ? <Guarantee result={drawn.result} inBrowser /> : <Pending answer={answer} />}
      </div>
      <Status solving={solving} reading={reading} small={isSmall(reading)}>
        {drawn && <Onward {...drawn} inDesigner />}
      </Status>
      {request && !reading.tooLarge && needsLonger(answer) && <JobOffer kind={kindOf(request)} request={request} />}
      {drawn && (
        <div id="result" inert={!solved}>
          {printing && <ResultNetwork {...drawn} onSelect={onSelect} />}
          <ResultTabs
            {...drawn}
            {...{ selected, onSelect, open }}
            onOpen={setOpen}
            more={pinned && [{ label: COMPARE, content: comparison }]}
          />
        </div>
      )}
    </section>
  );
}
