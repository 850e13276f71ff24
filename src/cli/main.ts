#!/usr/bin/env node
import { EXIT, tell } from "./output.ts";
import { runCommand } from "./program.ts";

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  tell(`sightline: Cannot write the output: ${error.message}`);
  process.exit(EXIT.failure);
});

// Notes that nobody reads are no reason to lose the answer, or to change the exit code.
process.stderr.on("error", () => {});

await runCommand(process.argv.slice(2));
