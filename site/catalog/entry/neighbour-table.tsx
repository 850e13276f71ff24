import type { JSX } from "preact";
import { formatPoa } from "../../../src/formats/display.ts";
import { type NetworkEntry, rounded } from "../../../src/studies/catalog/entry.ts";
import type { Neighbour } from "../../../src/studies/catalog/neighbours.ts";
import { NETWORK_WELFARES, onlyUndirected } from "../../../src/studies/catalog/scope.ts";
import type { Catalog } from "../data/catalog.ts";
import { entryPath, WELFARE_NAMES } from "../data/names.ts";
import { NumberTable } from "../page/number-table.tsx";

interface NeighbourTableProps {
  readonly title: string;
  readonly entry: NetworkEntry;
  readonly neighbours: readonly Neighbour[];
  readonly catalog: Catalog;
}

function Change({ by }: { readonly by: number }): JSX.Element {
  if (by === 0) return <span class="muted">0</span>;
  return <span class={by > 0 ? "gain" : "loss"}>{`${by > 0 ? "+" : "−"}${formatPoa(Math.abs(by))}`}</span>;
}

/** How the optimal PoA changes with each link. Links that give the same network share a row. */
export function NeighbourTable({ title, entry, neighbours, catalog }: NeighbourTableProps): JSX.Element | null {
  if (neighbours.length === 0) return null;
  const arrow = onlyUndirected(entry.agents) ? "↔" : "→";
  const others = [...new Set(neighbours.map(({ id }) => catalog.byId.get(id) as NetworkEntry))];
  return (
    <div class="card">
      <h3>{title}</h3>
      <NumberTable
        label={title}
        head={["Link", "Gives", ...NETWORK_WELFARES.map((welfare) => WELFARE_NAMES[welfare])]}
        rows={others.map((other) => [
          neighbours
            .filter(({ id }) => id === other.id)
            .map(({ link: [from, to] }) => `${from + 1}\u2060${arrow}\u2060${to + 1}`)
            .join(", "),
          <a key={other.id} href={entryPath(other)}>
            {other.id}
          </a>,
          ...NETWORK_WELFARES.map((welfare) => (
            <Change key={welfare} by={rounded(other.values[welfare].optimal - entry.values[welfare].optimal)} />
          )),
        ])}
      />
    </div>
  );
}
