import { CATALOG } from "../../catalog/data/data.ts";
import { networksCsv } from "../../catalog/data/downloads.ts";

export const GET = (): Response => new Response(networksCsv(CATALOG.networks));
