// Builds the site, then runs the tests: first in Node and workerd, then in a browser.
import { Command } from "commander";
import { findChromium } from "./chromium.ts";
import { runTool } from "./tools.ts";

const { pages, build } = new Command("npm test --")
  .option("--pages", "examine every page of the site, in place of the other tests")
  .option("--no-build", "test the site as it was last built")
  .parse()
  .opts<{ pages?: true; build: boolean }>();

const hasBrowser = findChromium() !== undefined;
const NO_BROWSER = "Chromium was not found. Install it, or set CHROMIUM_PATH to it or to Chrome.";

if (!hasBrowser && (process.env.CI || pages)) {
  console.error(`The browser tests are required here. ${NO_BROWSER}`);
  process.exit(1);
}

if (build) await import("./build-site.ts");
if (!pages) runTool("vitest", ["run"]);
if (hasBrowser) runTool("@playwright/test", ["test", "--project", pages ? "pages" : "browser"]);
else console.log(`\nThe browser tests were SKIPPED. ${NO_BROWSER}`);
