/** The options and the help that several commands share. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { NETWORK_FORMATS } from "../formats/read/formats.ts";
import type { ReadOptions } from "../formats/read-network.ts";
import { quote, reject } from "../model/errors.ts";
import type { OutputFlags } from "./output.ts";

export interface ProblemFlags extends OutputFlags, Omit<ReadOptions, "filename"> {
  readonly welfare?: string;
  readonly utility?: string;
  readonly timeLimit?: number;
  readonly work?: number;
  readonly quiet?: boolean;
  readonly server?: string;
}

export const FORMS = `
A network is a file, - for standard input, or a family:
  complete:N  empty:N  ring:N  path:N  star:N  sequential:N
  grid:ROWS:COLUMNS  blind:N:AFFECTED  isolated:N:AFFECTED
In a file, a link from u to v says that u observes v. A request or a result
in JSON also brings its welfare and utility, which the options override.

Welfare:  covering  power:0.5  detection:0.5  capped:2  table:1,1.4,1.7
Utility:  marginal  equal-share  full-information  table:1,0.4,0.2  FILE.json
`;

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  sightline ${line}`).join("\n")}`;

function numberFrom(fits: (value: number) => boolean, advice: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !fits(Number(text))) throw new InvalidArgumentError(advice);
    return Number(text);
  };
}

export const amount = numberFrom((value) => value >= 0 && Number.isFinite(value), "Give a number that is at least 0.");
export const whole = numberFrom(Number.isSafeInteger, "Give a whole number.");

export const list = (text: string): string[] => text.split(",").map((item) => item.trim());

interface Description {
  readonly name: string;
  readonly summary: string;
  readonly examples: readonly string[];
  /** What --utility means here, if the command takes it. */
  readonly utility?: string;
  /** Whether the command's product is a file, so that --format is that of the output. */
  readonly writesFile?: boolean;
  /** Whether a service can do the work. */
  readonly isJob?: boolean;
}

/** Refuses words past the network, and shows how `ring 8` or `-w power 0.5` is written. */
function refuseExtraWords({ args, parent }: Command): void {
  if (args.length < 2) return;
  const words = parent?.args ?? [];
  const before = words[words.indexOf(args[1], words.indexOf(args[0]) + Number(/^\d/.test(args[0]))) - 1];
  const advice =
    /^[a-z][\w:.-]*$/i.test(before ?? "") && args.slice(1).every((word) => /^[\d.][\d.,/x%]*$/.test(word))
      ? `Write ${[before.replace(/:$/, ""), ...args.slice(1)].join(":")}, with no space.`
      : "Give one network, and put quotes around a name or a formula that has spaces.";
  reject("", `${quote(args[1])} is a word too many. ${advice}`);
}

/** Adds a command that takes a network and may solve a problem on it. */
export function addProblemCommand(program: Command, description: Description): Command {
  const { name, summary, utility, writesFile, isJob } = description;
  const command = program
    .command(name)
    .description(summary)
    .argument(writesFile ? "<input>" : "<network>", `${writesFile ? "a saved result, " : ""}a file, - or a family`)
    .allowExcessArguments()
    .hook("preAction", refuseExtraWords)
    .addHelpText("after", FORMS + examples(...description.examples));

  command
    .optionsGroup("The problem:")
    .option("-w, --welfare <welfare>", "the worth w(j) of a resource that j agents use");
  if (utility) command.option("-u, --utility <utility>", utility);

  const format = new Option(`--${writesFile ? "input-" : ""}format <format>`, "the network's format, if it is unclear");
  command
    .optionsGroup("Reading the network:")
    .addOption(format.choices(NETWORK_FORMATS))
    .option("--undirected", "every link runs both ways")
    .option("--reverse", "a link from u to v says that v observes u")
    .option("--header", "the first row holds the columns' titles")
    .option("--no-header", "the first row is data")
    .option("--columns <columns>", "by title or number: observer,observed or name,x,y", list)
    .option("--sheet <sheet>", "a workbook's sheet, by name or number");

  command
    .optionsGroup("Solving:")
    .option("--time-limit <seconds>", "stop after about this long, with the best proved so far", amount)
    .option("--work <units>", "the same by units of work, which gives the same answer every time", amount);
  if (isJob) {
    const server = new Option("--server <url>", "run it as a job on a Sightline service");
    command.addOption(server.conflicts(["timeLimit", "work"]));
  }

  command.optionsGroup("Output:");
  if (writesFile) command.option("-o, --output <file>", "write to a file, and not to standard output");
  else {
    command
      .option("--json", "print the answer alone, as JSON")
      .option("-o, --output <file>", "also save it, as JSON in place of a summary");
  }
  return command
    .option("-q, --quiet", "show no progress, and only the notes that can change the answer")
    .optionsGroup("Options:");
}
