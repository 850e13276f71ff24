import { useEffect, useState } from "preact/hooks";

const loaded = new WeakMap<object, unknown>();

const STIRRINGS = ["pointermove", "pointerdown", "keydown", "focusin", "scroll"];

/**
 * A module that a page can first be shown without. It is fetched at the person's first move, or at once with `now`.
 * Gives null if that failed. `load` must be the same function at each call.
 */
export function useLater<Module>(load: () => Promise<Module>, now = false): Module | null | undefined {
  const [module, setModule] = useState(loaded.get(load) as Module | null | undefined);
  useEffect(() => {
    if (module) return;
    const listening = new AbortController();
    const start = async (): Promise<void> => {
      listening.abort();
      const found = await load().catch(() => null);
      if (found) loaded.set(load, found);
      setModule(found);
    };
    if (now) void start();
    else for (const type of STIRRINGS) addEventListener(type, start, { signal: listening.signal });
    return () => listening.abort();
  }, [now]);
  return module;
}
