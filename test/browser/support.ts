import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

interface Problems {
  /** Lets through the console errors that a test causes on purpose, such as those of a blocked request. */
  allow(pattern: RegExp): void;
  /** Watches a page of another context too. */
  watch(page: Page): void;
}

/** Playwright's `test`, which also fails on a console error, an uncaught exception, a dialog or a request to another host. */
export const test = base.extend<{ problems: Problems }>({
  problems: [
    async ({ context, baseURL }, use) => {
      const found: string[] = [];
      const allowed: RegExp[] = [];
      const watch = (page: Page) => {
        page.on("pageerror", (error) => found.push(`uncaught: ${error.message}`));
        page.on("console", (message) => {
          if (message.type() === "error") found.push(`console: ${message.text()} (${message.location().url})`);
        });
        page.on("dialog", (dialog) => {
          found.push(`dialog: ${dialog.message()}`);
          void dialog.dismiss();
        });
        page.on("request", (request) => {
          const { protocol, origin } = new URL(request.url());
          if (protocol.startsWith("http") && origin !== baseURL) found.push(`another host: ${request.url()}`);
        });
      };
      context.on("page", watch);
      await use({ allow: (pattern) => allowed.push(pattern), watch });
      expect(found.filter((problem) => !allowed.some((pattern) => pattern.test(problem)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails on any serious or critical finding of axe in the page as it stands. */
export async function expectAccessible(page: Page) {
  // The site has no frames, which are what the slower mode is for. The rule "region" is slow, and never serious.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.disableRules("region").analyze();
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 5).map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
  expect(findings).toEqual([]);
}

/** Fails if the page is wider than its window. */
export async function expectNoSidewaysScroll(page: Page) {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  expect(excess, "pixels of sideways scroll").toBeLessThanOrEqual(0);
}

/** Clicks something that saves a file, and gives the file. */
export async function downloaded(button: Locator) {
  const saving = button.page().waitForEvent("download");
  // Chromium drops a page's downloads past ten in a second, so a click that saves nothing is made again.
  await expect(async () => {
    await Promise.all([button.page().waitForEvent("download", { timeout: 3000 }), button.click()]);
  }).toPass({ timeout: 30_000 });
  const download = await saving;
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
}

/** Bytes of compressed script that a page other than the designer may load before any interaction. */
export const SCRIPT_BUDGET = 50_000;

/** Starts counting scripts and wasm. The function that it gives says how many bytes they take under gzip so far. */
export function weighScripts(page: Page) {
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => {
    if (!/javascript|wasm/.test(response.headers()["content-type"] ?? "")) return;
    sizes.push(
      response.body().then(
        (body) => gzipSync(body).length,
        () => Infinity,
      ),
    );
  });
  return async () => (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}
