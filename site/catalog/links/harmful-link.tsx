import type { JSX } from "preact";
import { formatPoa } from "../../../src/formats/display.ts";
import type { NetworkEntry } from "../../../src/studies/catalog/entry.ts";
import { worstLink } from "../../../src/studies/catalog/links-worth.ts";
import { type Link, toggleLink } from "../../../src/studies/catalog/matrix.ts";
import { type NetworkWelfare, onlyUndirected } from "../../../src/studies/catalog/scope.ts";
import { Thumbnail } from "../browse/thumbnail.tsx";
import type { Catalog } from "../data/catalog.ts";
import { entryPath } from "../data/names.ts";

interface HarmfulLinkProps {
  readonly entry: NetworkEntry;
  readonly welfare: NetworkWelfare;
  readonly catalog: Catalog;
}

/** A network before and after the link that costs it most. */
export function HarmfulLink({ entry, welfare, catalog }: HarmfulLinkProps): JSX.Element {
  const entryOf = (id: string): NetworkEntry => catalog.byId.get(id) as NetworkEntry;
  const optimal = (id: string): number => entryOf(id).values[welfare].optimal;
  const bothWays = onlyUndirected(entry.agents);
  const { link, id } = worstLink(entry, bothWays, optimal);
  const marked: Link[] = bothWays ? [link, [link[1], link[0]]] : [link];
  return (
    <li class="card before-after">
      <a href={entryPath(entry)}>
        <Thumbnail matrix={entry.matrix} />
        {entry.id}
      </a>
      <a href={entryPath(entryOf(id))}>
        <Thumbnail matrix={toggleLink(entry.matrix, link, bothWays)} marked={marked} />
        with {link[0] + 1} {bothWays ? "↔" : "→"} {link[1] + 1}
      </a>
      <b>{formatPoa(optimal(entry.id))}</b>
      <b class="loss">{formatPoa(optimal(id))}</b>
    </li>
  );
}
