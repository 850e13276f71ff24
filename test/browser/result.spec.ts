import type { Page } from "@playwright/test";
import { readLink } from "../../site/client/read-link.ts";
import { utilitiesCsv } from "../../src/formats/write/csv.ts";
import { utilitiesLatex } from "../../src/formats/write/latex.ts";
import { gameNfg } from "../../src/formats/write/nfg.ts";
import { verify, worstCaseGame } from "../../src/index.ts";
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  SCRIPT_BUDGET,
  test,
  weighScripts,
} from "./support.ts";

const covering = { type: "covering" };
const blind = { network: { type: "blind", agents: 6, affected: 2 }, welfare: covering };
const HOSTILE = "</script><img src=x>";

/** Stores a result and opens its permanent page. */
async function open(page: Page, request: object) {
  const response = await page.request.post(`/api/v1/${"utility" in request ? "evaluate" : "design"}`, {
    data: request,
  });
  expect(response.status()).toBe(200);
  const result = await response.json();
  await page.goto(result.url);
  return result;
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const comparison = (page: Page) => page.getByRole("img", { name: /^Prices of anarchy/ });
const tab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
const settled = (page: Page) => expect(page.locator(".other-rules")).toHaveAttribute("aria-busy", "false");
const block = (page: Page, label: string) => page.locator(".code-block", { hasText: `: ${label}` });

test("a shared result shows its guarantee, comparison and game, within the script budget", async ({ page }) => {
  const scripts = weighScripts(page);
  const request = { network: { type: "complete", agents: 3 }, welfare: covering };
  await open(page, request);
  await expect(page.locator("[data-poa]")).toHaveText("0.6364");
  await expect(page.locator(".fraction")).toHaveText("7/11");
  await expect(page.getByText("at least 63.63% of the best possible welfare")).toBeVisible();
  await expect(page.getByRole("region", { name: "The tables as numbers" })).toContainText("1.00000.42860.2857");
  expect(await scripts()).toBeLessThan(SCRIPT_BUDGET);
  await expectAccessible(page);
  await tab(page, "Other rules");
  // The closed forms: 7/11 at best, n/(2n − 1) for equal share, and 1/2 for marginal contribution.
  await expect(comparison(page)).toHaveAccessibleName(
    "Prices of anarchy. The optimal design: 0.6364; The full-information table: 0.6364; Equal share: 0.6000; " +
      "Marginal contribution: 0.5000; Optimum if all observed all: 0.6364.",
  );
  await tab(page, "Worst case");
  await expect(page.getByRole("img", { name: "welfare 1 at the equilibrium and 1.571 at the optimum" })).toBeVisible();
  await expectAccessible(page);

  const address = await page.getByRole("link", { name: "Open in the designer" }).getAttribute("href");
  expect(readLink(new URL(address as string, page.url()).hash)).toEqual(request);
  await tab(page, "Cite");
  await expect(block(page, "BibTeX")).toContainText(`url = {${page.url()}}`);

  // A second visit solves nothing.
  const calls: string[] = [];
  page.on("request", (call) => /\/api\/|\.wasm/.test(call.url()) && calls.push(call.url()));
  await page.reload();
  await tab(page, "Other rules");
  await expect(comparison(page)).toHaveAccessibleName(/Optimum if all observed all: 0.6364/);
  expect(calls).toEqual([]);
});

test("without scripts, the page still gives the title and the guarantee", async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await open(page, { ...blind, utility: { type: "marginal" } });
  await expect(page.locator("h1")).toHaveText(
    "Marginal contribution for 6 agents with 2 blind, under covering welfare",
  );
  await expect(page.getByText("0.3333", { exact: true })).toBeVisible();
  await expect(page.getByText("at least 33.33%")).toBeVisible();
  await page.close();
});

test("the browser accepts a true certificate and rejects a forged one", async ({ page }) => {
  const { url } = await open(page, blind);
  await tab(page, "Proof");
  await button(page, "Check the certificate").click();
  await expect(page.getByRole("status")).toContainText("The certificate is valid.");

  await page.route(url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace(/"mu":[\d.]+/, '"mu":1.5') });
  });
  await page.reload();
  await tab(page, "Proof");
  await button(page, "Check the certificate").click();
  await expect(page.getByRole("status")).toContainText(/The certificate is not valid.*certificate\.mu/);
});

test("every export and every drawing can be saved", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const result = await open(page, blind);
  await tab(page, "Downloads");
  const text = async (name: string) => (await downloaded(button(page, name))).text;
  expect(verify(JSON.parse(await text("Result, with its proof as JSON"))).valid).toBe(true);
  expect(JSON.parse(await text("Request as JSON"))).toEqual(blind);
  expect(JSON.parse(await text("Worst-case game as JSON"))).toEqual(worstCaseGame(result));
  expect(await text("Worst-case game as Gambit")).toBe(gameNfg(result));
  expect(await text("Utility tables as CSV")).toBe(utilitiesCsv(result));
  expect(await text("Utility tables as LaTeX")).toBe(utilitiesLatex(result));
  expect(await text("Network as DOT")).toContain('"3" -> "1"');
  expect(await text("Network as digraph6")).toMatch(/^&E.{6}\n$/);
  expect(await text("Network as TikZ")).toContain("\\begin{tikzpicture}");
  expect(await text("Linear program as CPLEX LP")).toContain("Subject To");
  const names = [];
  async function* saveButtons() {
    yield* await page
      .locator(".result-network")
      .getByRole("button", { name: /^Save SVG/ })
      .all();
    for (const name of ["Tables", "Other rules", "Worst case"]) {
      await tab(page, name);
      yield* await page
        .getByRole("tabpanel")
        .getByRole("button", { name: /^Save SVG/ })
        .all();
    }
  }
  for await (const save of saveButtons()) {
    const { name, text } = await downloaded(save);
    names.push(name);
    const fault = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror")?.textContent,
      text,
    );
    expect(fault, name).toBeUndefined();
    expect(text, name).not.toContain("var(");
    expect(text, `${name} has the light colours`).toMatch(/rgb\((27, 32, 40|86, 94, 107)\)/);
  }
  expect(names.join(" ")).toBe(
    "network.svg welfare.svg utility-tables.svg comparison.svg worst-case-game.svg worst-case-holdings.svg",
  );
});

test("an export past its limit says so, and a large result fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, {
    network: { type: "blind", agents: 120, affected: 10 },
    welfare: { type: "power", exponent: 0.5 },
  });
  await tab(page, "Downloads");
  await button(page, "Worst-case game as Gambit").click();
  await expect(page.getByRole("alert")).toContainText("this game has 120");
  await tab(page, "Tables");
  await button(page, "Show more").click();
  await expect(page.getByRole("rowheader", { name: "f(120)" })).toBeAttached();
  await expectNoSidewaysScroll(page);
});

test("agents' names stay text, on the page and in what is copied or saved", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: "dark" });
  const edges = [
    [HOSTILE, "x".repeat(200)],
    ["it's", HOSTILE],
  ];
  await open(page, { network: { type: "graph", edges }, welfare: covering });
  await expect(page.getByRole("cell", { name: HOSTILE })).toBeVisible();
  await expect(page.locator("main img")).toHaveCount(0);
  expect((await downloaded(button(page, "Save SVG: the network"))).text).toContain("&lt;/script&gt;&lt;img src=x&gt;");
  await tab(page, "Cite");
  await block(page, "curl").getByRole("button").click();
  await expect(block(page, "curl").getByRole("button")).toContainText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`["it\\u0027s","${HOSTILE}"]`);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("with the service out of reach, the browser compares: at once if small, when asked if large", async ({
  page,
  problems,
}) => {
  problems.allow(/Failed to load resource/);
  await page.route("**/api/v1/**", (route) => route.abort());
  await open(page, blind);
  await tab(page, "Other rules");
  await expect(comparison(page)).toHaveAccessibleName(
    /Marginal contribution: 0\.3333; Optimum if all observed all: 0\.6321/,
  );

  await open(page, { network: { type: "ring", agents: 17 }, welfare: covering, utility: { type: "equal-share" } });
  await tab(page, "Other rules");
  await settled(page);
  await expect(comparison(page)).toHaveAccessibleName(/The optimal design: not solved/);
  await button(page, "Compare in this browser").click();
  await expect(comparison(page)).toHaveAccessibleName(/The optimal design: 0\.\d{4}.*Marginal contribution: 0\.\d{4}/);
  await expect(button(page, "Stop comparing")).toBeHidden();
});

test("tables that guarantee nothing say why", async ({ page }) => {
  await open(page, {
    network: { type: "ring", agents: 4 },
    welfare: covering,
    utility: { type: "table", values: [0, 1, 1] },
  });
  await expect(page.locator("[data-poa]")).toHaveText("0");
  await tab(page, "Worst case");
  await expect(page.getByText("f(1) is not positive for agents")).toBeVisible();
  await tab(page, "Other rules");
  await expect(comparison(page)).toHaveAccessibleName(/These tables: 0; The optimal design: 0\.\d{4}/);
});

test("on 120 agents the worst case is marked, a chosen agent shows its table, and a print holds all", async ({
  page,
}) => {
  const reach = { groups: [["50", "51", "52"]] };
  await open(page, { network: { type: "ring", agents: 120 }, welfare: covering, reach });
  const numbers = page.getByRole("region", { name: "The tables as numbers" });
  const agent = page.locator(".network g", { has: page.locator("> title", { hasText: "Agent 51," }) });
  await agent.click();
  await expect(page.getByRole("tabpanel")).toContainText(/Agent 51 is in class C51\. It observes 50, 52/);
  await expect(numbers.getByRole("rowheader")).toHaveText(["C51 {51}"]);
  await page.getByLabel("Show the table of agent").fill("7");
  await expect(page.getByRole("tabpanel")).toContainText(/Agent 7 .* takes no part in the worst case/);
  const [halos, middle] = [await page.locator(".halos").boundingBox(), await agent.boundingBox()];
  expect(Math.hypot(halos.x - middle.x, halos.y - middle.y)).toBeLessThan(40);

  await tab(page, "Proof");
  await expect(button(page, "Check the certificate")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByRole("heading", { level: 2 })).toHaveText([
    "Price of anarchy",
    "The network and its welfare",
    "Tables",
    "Worst case",
    "Proof",
    "Cite",
  ]);
  const cut = () =>
    [...document.querySelectorAll("main .scroll, main pre")].filter((part) => part.scrollHeight > part.clientHeight + 1)
      .length;
  expect(await page.evaluate(cut)).toBe(0);
});

test("a cost's page shows the tolls of one function, and its print those of all", async ({ page }) => {
  await open(page, { network: { type: "complete", agents: 3 }, cost: { type: "polynomial", degree: 2 } });
  const numbers = page.getByRole("region", { name: "The tables as numbers" });
  await expect(numbers.getByRole("columnheader")).toHaveText(["Class", "τ(1)", "τ(2)", "τ(3)"]);
  await page.getByLabel("Function").selectOption("c(j) = j");
  await expect(page.getByRole("tabpanel")).toContainText("The plot is for c(j) = j.");
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByRole("heading", { name: /^For c/ })).toHaveCount(3);
  await expect(numbers.getByRole("rowheader", { name: "C1" })).toHaveCount(3);
});
