import { TOLLS } from "../../catalog/data/data.ts";
import { tollsCsv } from "../../catalog/data/downloads.ts";

export const GET = (): Response => new Response(tollsCsv(TOLLS));
