// Makes the catalog's data in site/data. Nothing is written unless every value is proved.
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { formatCount } from "../../src/model/errors.ts";
import { SCOPE } from "../../src/studies/catalog/scope.ts";
import { ROOT } from "../tools.ts";
import { generate, generateTolls } from "./generate.ts";

function parseCores(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Math.min(Number(text), availableParallelism());
}

const { cores } = new Command("npm run catalog --")
  .description("Solve every entry of the catalog, verify each certificate, and write site/data.")
  .option("--cores <count>", "use at most this many cores", parseCores, availableParallelism())
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<{ cores: number }>();

const seconds = (): string => `${Math.round(performance.now() / 1000)} s`;

/** Rewrites one line on a terminal. A log gets a line for each twentieth. */
function showProgress(done: number, total: number): void {
  const steps = process.stderr.isTTY ? 500 : 20;
  if (Math.floor((steps * done) / total) === Math.floor((steps * (done - 1)) / total)) return;
  const end = process.stderr.isTTY && done < total ? "\r" : "\n";
  process.stderr.write(
    `${formatCount(done)} of ${formatCount(total)} networks solved and verified, ${seconds()}${end}`,
  );
}

try {
  console.error(`Making the catalog on ${cores} ${cores === 1 ? "core" : "cores"}.`);
  const files = {
    "tolls.json": await generateTolls(),
    ...(await generate(SCOPE, { cores, onProgress: showProgress })),
  };
  mkdirSync(join(ROOT, "site/data"), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(ROOT, "site/data", name), text);
    console.log(`site/data/${name}: ${formatCount(Buffer.byteLength(text))} bytes`);
  }
  console.log(`Done in ${seconds()}.`);
} catch (error) {
  console.error(`\nThe catalog was not made. ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
