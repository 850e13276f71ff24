import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { listAgents, shorten } from "../../../src/formats/display.ts";
import { ClassTag } from "../chart/marks.tsx";
import type { Selection, Shown } from "./shown.ts";
import { TableNumbers } from "./table-numbers.tsx";
import { TablesChart } from "./tables-chart.tsx";

type TablesProps = Selection & { readonly shown: Shown };

/** With more classes than this, a chosen agent's table is listed alone, and an agent can be found by name. */
const FEW_CLASSES = 6;

const MOST_SUGGESTED = 50;

function FindAgent({ shown: { network }, selected, onSelect }: TablesProps): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState({ text: "", selected });
  const text = typed.selected === selected ? typed.text : (selected ?? "");
  const find = (text: string): void => {
    const found = network.agents.includes(text) ? text : undefined;
    setTyped({ text, selected: found });
    onSelect(found);
  };
  const matches = network.agents.filter((name) => name.toLowerCase().includes(text.toLowerCase()));
  return (
    <label class="row small find-agent screen-only">
      Show the table of agent
      <input
        type="search"
        list={id}
        value={text}
        placeholder={shorten(network.agents[0], 12)}
        autocomplete="off"
        onInput={(event) => find(event.currentTarget.value)}
      />
      <datalist id={id}>
        {matches.slice(0, MOST_SUGGESTED).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <span class="muted">{matches.length === 0 ? "No agent has that name." : "or select one in the drawing."}</span>
    </label>
  );
}

function Chosen({ shown, agent, index }: { shown: Shown; agent: string; index: number }): JSX.Element {
  const { classes } = shown.result;
  const seen = classes[index].observes.flatMap((other) => classes[other].agents).filter((name) => name !== agent);
  const part = shown.takingPart.has(index) ? "takes part" : "takes no part";
  return (
    <p class="small names" aria-live="polite">
      Agent <strong>{agent}</strong> is in class <ClassTag index={index} name={shown.names[index]} />. It observes{" "}
      {listAgents(seen) || "no other agent"}
      {shown.marked && `, and ${part} in the worst case`}.
    </p>
  );
}

/** The utility tables as a chart and as numbers. */
export function UtilityTables(props: TablesProps): JSX.Element {
  const { shown, selected, onSelect } = props;
  const { classes, kind } = shown.result;
  const tables = classes.map(({ utility }) => utility);
  const index = classes.findIndex(({ agents }) => agents.includes(selected as string));
  const chosen = index < 0 ? undefined : index;
  const many = classes.length > FEW_CLASSES;
  const listed = many && chosen !== undefined ? [chosen] : [...classes.keys()];
  return (
    <>
      {many && <FindAgent {...props} />}
      {chosen !== undefined && <Chosen shown={shown} agent={selected as string} index={chosen} />}
      <TableNumbers {...{ shown, tables, listed, chosen, onSelect }} />
      <TablesChart
        tables={tables}
        names={shown.names}
        chosen={chosen}
        height={150}
        filename="utility-tables"
        caption="On each resource that it uses, an agent earns the resource’s value times f(s), where s counts the users that it sees there, itself included."
      />
      <p class="hint">
        These numbers are rounded. The guarantee is for the full digits in the downloads.
        {kind === "design" && " Other tables may be as good, and scaling a class’s table changes nothing."}
      </p>
    </>
  );
}
