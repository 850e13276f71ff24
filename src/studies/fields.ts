/** What the requests and the answers of all studies share. */
import * as z from "zod";
import {
  type AnyDesignRequest,
  type AnyRequest,
  type AnyUtilitySpec,
  type DesignRequest,
  problemFields,
  tollsField,
  type UtilitySpec,
  utilityField,
} from "../model/request.ts";
import { anyResultSchema } from "../model/result.ts";

/** A problem whose tables may be given. A schema that uses these also needs `checkObjective`. */
export const studyFields = { ...problemFields, tolls: tollsField, utility: utilityField };

export const { poa, status, bounds, classes } = anyResultSchema.options[0].shape;

export const sense = z.literal("cost").optional().describe("Present under a cost, for which a lower number is better.");

/** A study's request, narrowed to one welfare function. */
export type ForOneWelfare<Request> = Omit<Request, "welfare" | "cost" | "tolls" | "utility"> &
  Pick<DesignRequest, "welfare"> & { utility?: UtilitySpec };

/** The request to solve for a study's problem: an evaluation if there is a utility, and otherwise a design. */
export function problemIn(
  { network, welfare, cost, reach, tolls, exact }: AnyDesignRequest,
  utility?: AnyUtilitySpec,
): AnyRequest {
  const problem = { network, ...(cost ? { cost } : { welfare }), ...(reach && { reach }), ...(exact && { exact }) };
  return utility ? { ...problem, utility } : { ...problem, ...(tolls && { tolls }) };
}
