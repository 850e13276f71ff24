/** The bodies that only the service takes. */
import * as z from "zod";
import { resultSchema } from "../../src/model/result.ts";

const coordinate = z.number().min(-1e6).max(1e6);

export const layoutSchema = z.object({
  positions: z
    .array(z.tuple([coordinate, coordinate]))
    .optional()
    .describe("Where each agent, or each class, was drawn. The result's page keeps this layout."),
});

export const shareSchema = z.intersection(resultSchema, layoutSchema);
