import type { ComponentChildren, JSX } from "preact";
import { Scroll } from "../../components/controls/scroll.tsx";

interface NumberTableProps {
  readonly label: string;
  readonly head: readonly string[];
  /** The first cell of a row names it. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  readonly maxHeight?: string;
}

export function NumberTable({ label, head, rows, maxHeight }: NumberTableProps): JSX.Element {
  return (
    <Scroll label={label} maxHeight={maxHeight}>
      <table class="numbers" data-pagefind-ignore>
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}
