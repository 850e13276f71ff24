/** The Worker's entry point, with the classes that wrangler.toml names. */
import { createApp } from "./app.ts";
import { ENGINES } from "./engines.ts";

export { JobRecord } from "./jobs/record.ts";
export { JobWorkflow } from "./jobs/workflow.ts";
export { Allowance } from "./storage/allowance.ts";

export default createApp(ENGINES);
