import type { JSX } from "preact";
import { type Link, type Matrix, observedIn } from "../../../src/studies/catalog/matrix.ts";
import type { Family } from "../../../src/studies/catalog/scope.ts";
import type { LinkStyle } from "../../components/network/arrow.tsx";
import { NetworkDrawing } from "../../components/network/network-drawing.tsx";
import { networkOfObserved, networkOfSpec } from "../../components/network/networks.ts";
import { FAMILY_TEXTS } from "../families/families.ts";

interface ThumbnailProps {
  readonly matrix: Matrix;
  /** Links to draw in the colour of a warning. */
  readonly marked?: readonly Link[];
}

const MARKED: LinkStyle = { color: "var(--bad)", weight: 1.5 };

export function Thumbnail({ matrix, marked = [] }: ThumbnailProps): JSX.Element {
  return (
    <NetworkDrawing
      network={networkOfObserved(observedIn(matrix))}
      linkStyle={(from, to) => (marked.some(([a, b]) => a === from && b === to) ? MARKED : undefined)}
      thumbnail
    />
  );
}

export function FamilyThumbnail({ family }: { readonly family: Family }): JSX.Element {
  const { example, positions } = FAMILY_TEXTS[family];
  return <NetworkDrawing network={networkOfSpec(example)} positions={positions} title="An example" thumbnail />;
}
