import type { Network } from "../model/network.ts";
import type { ResultClass } from "../model/result.ts";

/** A network's classes with a table each, as a result lists them. */
export function classesOf({ agents, classes }: Network, tables: readonly (readonly number[])[]): ResultClass[] {
  return classes.map(({ members, observes }, at) => ({
    agents: members.map((agent) => agents[agent]),
    observes: [...observes],
    utility: [...tables[at]],
  }));
}
