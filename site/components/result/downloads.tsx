import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../src/model/result.ts";
import { download } from "../controls/download.ts";
import { messageOf } from "../controls/message.ts";
import { REQUEST_FILE } from "./commands.ts";
import type { ExportName } from "./exports.ts";
import { Panel } from "./panel.tsx";

/** For each thing that can be saved, its formats and their files. */
const OFFERS: Readonly<Record<string, Readonly<Record<string, ExportName>>>> = {
  "Utility tables": { CSV: "utilities.csv", LaTeX: "utilities.tex" },
  "Worst-case game": { JSON: "worst-case-game.json", Gambit: "worst-case-game.nfg" },
  Network: { DOT: "network.dot", digraph6: "network.d6" },
  "Linear program": { "CPLEX LP": "program.lp" },
  "Result, with its proof": { JSON: "result.json" },
  Request: { JSON: REQUEST_FILE },
};

const UNLOADED = "The writers could not be loaded. Check the connection, then load the page again.";

/** Every export. The writers are fetched at the first click. Give it a new key for each result. */
export function Downloads({ result }: { readonly result: Result }): JSX.Element {
  const [error, setError] = useState("");
  const save = async (name: ExportName): Promise<void> => {
    setError("");
    try {
      const { EXPORTS } = await import("./exports.ts").catch(() => Promise.reject(new Error(UNLOADED)));
      download(name, EXPORTS[name](result));
    } catch (failure) {
      setError(messageOf(failure));
    }
  };
  return (
    <Panel title="Downloads">
      <table class="exports">
        <tbody>
          {Object.entries(OFFERS).map(([what, formats]) => (
            <tr key={what}>
              <th scope="row">{what}</th>
              <td>
                <div class="row">
                  {Object.entries(formats).map(([format, name]) => (
                    <button
                      key={name}
                      type="button"
                      class="small"
                      aria-label={`${what} as ${format}`}
                      onClick={() => save(name)}
                    >
                      {format}
                    </button>
                  ))}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      <p class="hint">Each drawing has its own “Save SVG” button.</p>
    </Panel>
  );
}
