/** The committed catalog, for scripts in the browser. It is two static files, so the API is never called. */
import familiesUrl from "../../data/families.json?url";
import networksUrl from "../../data/networks.json?url";
import { type Catalog, readCatalog } from "./catalog.ts";

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.text();
}

let loading: Promise<Catalog | null> | undefined;

/** The catalog, or null if it could not be fetched. A call after a failure tries again. */
export function loadCatalog(): Promise<Catalog | null> {
  loading ??= Promise.all([fetchText(networksUrl), fetchText(familiesUrl)])
    .then(([networks, families]) => readCatalog(networks, families))
    .catch(() => {
      loading = undefined;
      return null;
    });
  return loading;
}
