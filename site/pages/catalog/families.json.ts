import { CATALOG } from "../../catalog/data/data.ts";
import { familiesJson } from "../../catalog/data/downloads.ts";

export const GET = (): Response => new Response(familiesJson(CATALOG.members));
