// Builds the site and deploys it with the Worker, to the Cloudflare account that wrangler is logged in to.
import { Command } from "commander";
import { type PlanOptions, varsOf, withPlanOptions } from "./plan.ts";
import { runTool } from "./tools.ts";

const options = withPlanOptions(new Command("npm run deploy --"))
  .option("--dry-run", "build and check everything, but upload nothing; needs no account")
  .option("--no-build", "deploy the site as it was last built")
  .parse()
  .opts<PlanOptions & { dryRun?: true; build: boolean }>();

// `npm run deploy --dry-run`, without the "--", hands the flag to npm, which only passes it on in this variable.
const dryRun = options.dryRun || process.env.npm_config_dry_run === "true";

if (options.build) await import("./build-site.ts");
runTool("wrangler", [
  "deploy",
  ...(dryRun ? ["--dry-run"] : []),
  ...Object.entries(varsOf(options)).flatMap(([name, value]) => ["--var", `${name}:${value}`]),
]);
