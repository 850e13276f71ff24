/** Keeps a page's state in its address, in the form of the designer's links. Their packer is fetched when first needed. */
import { useEffect } from "preact/hooks";

export async function writeAddress(state: object, method: "pushState" | "replaceState"): Promise<void> {
  const fragment = (await import("../client/link.ts")).fragmentOf(state);
  if (fragment !== location.hash) history[method](null, "", location.pathname + fragment);
}

/** Calls `open` with each fragment that the page is taken to, or with "" on a return to none. `atLoad` includes the first. */
export function useAddress(open: (fragment: string) => void, atLoad: boolean = true): void {
  useEffect(() => {
    const follow = async (): Promise<void> => {
      const { hash } = location;
      if (hash === "" || (await import("../client/link.ts")).holdsProblem(hash)) open(hash);
    };
    if (atLoad && location.hash) void follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
}
