import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Problem } from "../client/link.ts";
import { CodeBlock } from "../components/controls/code-block.tsx";
import { curlCommand, needsFile, REQUEST_FILE, sightlineCommand } from "../components/result/commands.ts";

/** The commands that give a study again. They need the page's origin, so they are written when asked for. */
export function Commands({ name, request }: { readonly name: string; readonly request: Problem }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Reproduce it</summary>
      {open && (
        <>
          {needsFile(request) && <p class="small muted">These read the request from {REQUEST_FILE}: save it first.</p>}
          <CodeBlock label="sightline" code={sightlineCommand(name, request)} />
          <CodeBlock label="curl" code={curlCommand(name, request, location.origin)} />
        </>
      )}
    </details>
  );
}
