/** The committed catalog, for pages at build time. Scripts in the browser use load.ts. */
import type { DesignRow } from "../../../src/studies/catalog/stored.ts";
import type { TollEntry } from "../../../src/studies/catalog/tolls.ts";
import designsText from "../../data/designs.json?raw";
import familiesText from "../../data/families.json?raw";
import networksText from "../../data/networks.json?raw";
import tollsText from "../../data/tolls.json?raw";
import { readCatalog } from "./catalog.ts";

export const CATALOG = readCatalog(networksText, familiesText);

/** An optimal design for each network that has a page of its own, by id. */
export const DESIGNS = new Map(JSON.parse(designsText) as DesignRow[]);

/** By degree, and then by the number of blind drivers. */
export const TOLLS: readonly TollEntry[] = JSON.parse(tollsText);
