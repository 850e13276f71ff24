import { CATALOG, DESIGNS } from "../../catalog/data/data.ts";
import { networksJson } from "../../catalog/data/downloads.ts";

export const GET = (): Response => new Response(networksJson(CATALOG.networks, DESIGNS));
