// Runs test/browser and test/pages in Chromium against workerd. Build the site first: npm run build:site.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "./scripts/chromium.ts";
import { OFFLINE, ROOT } from "./scripts/tools.ts";

const port = process.env.TEST_PORT ?? "8797";
const baseURL = `http://127.0.0.1:${port}`;

/** Chromium heeds only the last such list, so this one repeats Playwright's own. */
const UNUSED_FEATURES = [
  // Playwright's, which keep Chromium from calling out and its pages predictable.
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  "AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning",
  // Each test has a window of its own, whose unseen address bar would otherwise start a renderer.
  "InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIOmniboxAimPopup,WebUIOmniboxPopup",
];

const args = [...CHROMIUM_FLAGS, `--disable-features=${UNUSED_FEATURES.join()}`];

export default defineConfig({
  projects: ["browser", "pages"].map((name) => ({ name, testDir: `test/${name}` })),
  fullyParallel: true,
  workers: Math.min(4, availableParallelism()),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { baseURL, actionTimeout: 30_000, launchOptions: { executablePath: findChromium(), args } },
  webServer: {
    command: `"${process.execPath}" scripts/start.ts --no-build`,
    url: baseURL,
    env: { ...OFFLINE, PORT: port, SIGHTLINE_STATE: join(ROOT, "test-results", "state") },
    timeout: 180_000,
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
