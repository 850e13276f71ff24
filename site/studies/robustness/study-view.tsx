import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { describeNetwork, describeWelfare, UTILITY_NAMES } from "../../../src/formats/describe.ts";
import { fragmentOf } from "../../client/link.ts";
import { download } from "../../components/controls/download.ts";
import { networkOfSpec } from "../../components/network/networks.ts";
import { Commands } from "../commands.tsx";
import { AgentsView } from "./agents-view.tsx";
import { LinksView } from "./links-view.tsx";
import { requestOf, type Study, type ViewProps } from "./study.ts";

const HEADINGS = { blind: "Agents go blind in", isolated: "Agents become isolated in", links: "One link is lost from" };

interface StudyViewProps extends Study {
  /** Runs the study again without the service's budget. */
  readonly onFinish: () => void;
}

export function StudyView({ question, answer, onFinish }: StudyViewProps): JSX.Element {
  const { network: spec, welfare, utility, positions } = question;
  const view = useMemo((): ViewProps => {
    const network = networkOfSpec(spec);
    // The designer places the classes of a network that is given as classes.
    const placed = spec.type === "graph" && positions?.length === network.agents.length;
    return { answer, network, positions: placed ? positions.map(([x, y]) => ({ x, y })) : undefined };
  }, [answer, spec, positions]);
  const problem = useMemo(
    () => fragmentOf({ network: spec, welfare, utility, positions }),
    [spec, welfare, utility, positions],
  );
  const saveJson = (name: string, value: object): void =>
    download(`${name}.json`, JSON.stringify(value), "application/json");
  const saveCsv = async (): Promise<void> => {
    const { robustnessCsv } = await import("../../../src/formats/write/csv.ts");
    download("robustness.csv", robustnessCsv(answer), "text/csv");
  };
  return (
    <section class="card stack study-view" aria-label="Answer">
      <header>
        <h2>
          {HEADINGS[answer.failures]} {describeNetwork(spec, view.network.agents.length)}
        </h2>
        <p class="hint">
          Welfare: {describeWelfare(welfare)}. Kept:{" "}
          {utility ? UTILITY_NAMES[utility.type].toLowerCase() : "the optimal design of the intact network"}.
        </p>
      </header>
      {answer.status === "bounded" && (
        <p class="note warn row">
          Some bounds have not met, so those rows show a range.
          <button type="button" class="small" onClick={onFinish}>
            Run again without a budget
          </button>
        </p>
      )}
      {answer.failures === "links" ? <LinksView {...view} /> : <AgentsView {...view} />}
      <p class="row">
        <button type="button" class="small" onClick={saveCsv}>
          Save CSV
        </button>
        <button type="button" class="small" onClick={() => saveJson("robustness", answer)}>
          Save JSON
        </button>
        <button type="button" class="small" onClick={() => saveJson("request", requestOf(question))}>
          Save the request
        </button>
        {problem && (
          <a class="button quiet small" href={`/designer/${problem}`}>
            Open in the designer
          </a>
        )}
      </p>
      <Commands name="robustness" request={requestOf(question)} />
    </section>
  );
}
