import type { JSX } from "preact";
import { UTILITY_NAMES } from "../../src/formats/describe.ts";
import { plural } from "../../src/formats/display.ts";
import { type Network, sightCounts } from "../../src/model/network.ts";
import type { Result } from "../../src/model/result.ts";
import { Options, SelectField, TextField } from "../components/controls/field.tsx";
import { messageAt } from "../components/problem-form/fields.ts";
import { Members } from "./network/legend.tsx";
import type { Editor } from "./state/editor.ts";
import { MOST_VERTICES } from "./state/sketch.ts";
import { tableRows, tablesOf, type UtilityForm, withTable } from "./state/utility-form.ts";

const QUESTIONS: Readonly<Record<string, { readonly label: string; readonly hint: string }>> = {
  optimal: { label: "The optimal design", hint: "Finds the tables with the best guarantee for this network." },
  marginal: { label: UTILITY_NAMES.marginal, hint: "Rates f(s) = w(s) − w(s − 1): an agent gets what it adds." },
  "equal-share": { label: UTILITY_NAMES["equal-share"], hint: "Rates f(s) = w(s) / s: those on a resource split it." },
  "full-information": {
    label: UTILITY_NAMES["full-information"],
    hint: "Rates the table that would be best if every agent observed every other.",
  },
  table: { label: "Your own table, for all agents", hint: "Rates one table that every agent uses." },
  custom: { label: "Your own table for each class", hint: "Rates these tables. They stay as the network changes." },
};

const needs = (sight: number): string => (sight === 1 ? "f(1)" : `f(1) to f(${sight})`);

function ClassTables({ draft: { utility }, reading, change, network }: Editor & { network: Network }): JSX.Element {
  const rows = tableRows(utility.tables, network);
  if (rows.length > MOST_VERTICES) return <p class="error">{plural(rows.length, "table")} are too many to edit.</p>;
  return (
    <>
      {rows.map(({ agents, text, index, sight }, at) => (
        <TextField
          key={agents[0]}
          kind="list"
          label={
            <>
              {needs(sight)} for <Members index={index} names={agents} />
            </>
          }
          value={text}
          onInput={(typed) =>
            change(
              { utility: { ...utility, tables: withTable(utility.tables, { agents, text: typed }) } },
              `table ${at}`,
            )
          }
          error={messageAt(reading.faults, `utility.classes[${at}].utility`)}
        />
      ))}
    </>
  );
}

/** `shown` is the result on the page, whose tables are the start for one's own. */
export function UtilityPanel(props: Editor & { readonly shown?: Result }): JSX.Element {
  const { draft, reading, change, shown } = props;
  const { utility } = draft;
  const { network } = reading;
  const choose = (type: UtilityForm["type"]): void => {
    const start = shown ? tablesOf(shown) : [];
    const longest = start.reduce(
      (best, { text }) => (text.split(",").length > best.split(",").length ? text : best),
      "",
    );
    const values = utility.texts.values || (type === "table" ? longest : "");
    const tables = utility.tables.length === 0 && type === "custom" ? start : utility.tables;
    change({ utility: { type, texts: { values }, tables } });
  };
  return (
    <section class="card stack" aria-labelledby="utility-heading">
      <h2 id="utility-heading">Utility</h2>
      <SelectField
        label="The tables that agents follow"
        value={utility.type}
        onInput={(type) => choose(type as UtilityForm["type"])}
        hint={QUESTIONS[utility.type].hint}
      >
        <Options of={QUESTIONS} />
      </SelectField>
      {utility.type === "table" && (
        <TextField
          kind="list"
          label={needs(network ? Math.max(...sightCounts(network)) : 1)}
          value={utility.texts.values}
          placeholder="1, 1/2, 0.25"
          onInput={(values) => change({ utility: { ...utility, texts: { values } } }, "table")}
          hint="f(s) is an agent’s share of a resource on which it sees s agents, itself included."
          error={messageAt(reading.faults, "utility.values")}
        />
      )}
      {utility.type === "custom" && network && <ClassTables {...props} network={network} />}
    </section>
  );
}
