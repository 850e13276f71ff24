import { describeResult } from "../../formats/describe.ts";
import { formatNumber, listAgents, wrap } from "../../formats/display.ts";
import type { Result, ResultClass } from "../../model/result.ts";
import { someOf } from "./layout.ts";

const MOST_ENTRIES = 40;
const MOST_NAMES = 30;

function classLines({ agents, observes, utility }: ResultClass, at: number): string[] {
  const others = observes.filter((other) => other !== at).map((other) => String(other + 1));
  const seen = [
    agents.length === 1 ? "itself" : observes.includes(at) ? "each other" : "themselves but not each other",
    ...(others.length > 0 ? [`${others.length > 1 ? "classes" : "class"} ${listAgents(others, MOST_NAMES)}`] : []),
  ];
  const entries = someOf(
    utility.map((value) => formatNumber(value)),
    MOST_ENTRIES,
  );
  const field = (label: string, text: string): string[] => wrap(`  ${label.padEnd(9)}${text}`, " ".repeat(11));
  return [
    "",
    `Class ${at + 1}`,
    ...field(agents.length > 1 ? "agents" : "agent", listAgents(agents, MOST_NAMES)),
    ...field(agents.length > 1 ? "observe" : "observes", seen.join(", and ")),
    ...field("table", entries),
  ];
}

/** The guarantee in a sentence, and then each class with its table. */
export function summariseResult(result: Result): string[] {
  const { title, poa, summary } = describeResult(result);
  return [
    ...wrap(title),
    `Price of anarchy: ${poa}`,
    "",
    ...wrap(summary),
    ...result.classes.flatMap(classLines),
    "",
    ...wrap(
      "A table lists f(1), f(2), …: an agent's share of a resource's value when it sees that many agents use it, " +
        "itself included.",
    ),
  ];
}
