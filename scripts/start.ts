// Builds the site, then serves it and the API from local workerd until it is stopped.
import { Command } from "commander";
import { type PlanOptions, varsOf, withPlanOptions } from "./plan.ts";
import { bundleWorker, STATE, startWorkerd } from "./workerd.ts";

const command: Command = withPlanOptions(new Command("npm start --"))
  .option("--no-build", "serve the site as it was last built")
  .addHelpText("after", "\nPORT sets the port (8787), and SIGHTLINE_STATE the folder that keeps the results.")
  .parse();
const options = command.opts<PlanOptions & { build: boolean }>();

const { PORT } = process.env;
const port = Number(PORT || 8787);
if (!(Number.isInteger(port) && port >= 0 && port < 65_536)) {
  command.error(`PORT is "${PORT}". Give a port's number, or 0 for any free one.`);
}

if (options.build) await import("./build-site.ts");
try {
  const settings = { port, state: STATE, vars: varsOf(options), onLog: console.log };
  const workerd = await startWorkerd(bundleWorker(), settings);
  console.log(`Sightline is at ${(await workerd.ready).origin}\nResults are kept in ${STATE}\nCtrl-C stops it.`);
} catch (error) {
  if ((error as { code?: string }).code !== "ERR_ADDRESS_IN_USE") throw error;
  command.error(`Port ${port} is in use. Stop what is there, or choose another: PORT=${port + 1} npm start`);
}
