/** The committed catalog, for pages at build time. Scripts in the browser use load.ts. */
import type { DesignRow } from "../../../src/studies/catalog/stored.ts";
import designsText from "../../data/designs.json?raw";
import familiesText from "../../data/families.json?raw";
import networksText from "../../data/networks.json?raw";
import { readCatalog } from "./catalog.ts";

export const CATALOG = readCatalog(networksText, familiesText);

/** An optimal design for each network that has a page of its own, by id. */
export const DESIGNS = new Map(JSON.parse(designsText) as DesignRow[]);
