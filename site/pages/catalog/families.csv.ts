import { CATALOG } from "../../catalog/data/data.ts";
import { familiesCsv } from "../../catalog/data/downloads.ts";

export const GET = (): Response => new Response(familiesCsv(CATALOG.members));
