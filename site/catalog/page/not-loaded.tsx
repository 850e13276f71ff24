import type { JSX } from "preact";

export function NotLoaded({ retry }: { readonly retry: () => void }): JSX.Element {
  return (
    <p class="note bad row" role="alert">
      The catalog's data could not be loaded. Check the connection, or reload the page.
      <button type="button" class="small" onClick={retry}>
        Try again
      </button>
    </p>
  );
}
