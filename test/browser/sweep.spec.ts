import { encodeFragment } from "../../site/client/link.ts";
import { readLink } from "../../site/client/read-link.ts";
import { downloaded, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support.ts";

const answerOf = (page) => page.getByRole("region", { name: "Answer" });
const rowsOf = (page) => answerOf(page).locator("tbody tr");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const saved = async (page, name) => (await downloaded(page.getByRole("button", { name }))).text;

/** The problem that a click opens in the designer. */
async function openedBy(target) {
  const [tab] = await Promise.all([target.page().waitForEvent("popup"), target.click()]);
  await tab.waitForURL(/designer/, { waitUntil: "commit" });
  const { hash } = new URL(tab.url());
  await tab.close();
  return readLink(hash);
}

test("Figures 2 and 3 are one sweep each, with an address, exports and a result behind each point", async ({
  page,
}) => {
  await page.goto("/sweep/");
  // With κ blind agents, both the optimum and marginal contribution are 1 / (1 + κ).
  await expect(rowsOf(page).nth(3).getByRole("button")).toHaveText(["0.2500", "0.2500"]);
  await press(page, "The paper's Figure 3");
  await expect(rowsOf(page)).toHaveCount(32);
  await page.reload();
  await expect(rowsOf(page)).toHaveCount(32);
  await expect(rowsOf(page).nth(1)).toHaveText(/blind.*1.*0\.6857.*0\.6506/);
  await expect(page.getByLabel("Second field's values")).toHaveValue("0:15");

  expect((await saved(page, "Save CSV")).trim().split("\r\n")).toHaveLength(33);
  expect(await saved(page, /^Save pgfplots/)).toMatch(/\\addplot.*\(1,0\.6857/s);
  expect(await saved(page, /^Save SVG/)).toContain("The optimal design: isolated");
  const point = page.locator("svg.wide [data-pick]", { hasText: /^The optimal design: blind: 0\.6857 at 1$/ });
  expect(await openedBy(point)).toEqual({
    network: { type: "blind", agents: 15, affected: 1 },
    welfare: { type: "power", exponent: 0.5 },
  });
  expect((await openedBy(rowsOf(page).nth(18).getByRole("button").last())).utility).toEqual({
    type: "full-information",
  });
});

test("a problem from the designer is swept over two fields as a heat map, and bad rows lose no others", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const problem = { network: { type: "blind", agents: 4, affected: 1 }, welfare: { type: "covering" } };
  await page.goto(`/sweep/#${encodeFragment(problem)}`);
  await expect(page.getByLabel("Agents", { exact: true })).toHaveValue("4");
  await expect(answerOf(page)).toHaveCount(0);
  await page.getByLabel("Values", { exact: true }).fill("2:x");
  await press(page, "Run the sweep");
  await expect(page.getByLabel("Values", { exact: true })).toHaveAccessibleDescription(/"2:x" is not a range/);

  await page.getByLabel("Values", { exact: true }).fill("2:6");
  await press(page, "Vary another field");
  await page.getByLabel("Second field's values").fill("0:4");
  await press(page, "Run the sweep");
  await expect(rowsOf(page)).toHaveCount(25);
  await expect(answerOf(page)).toContainText("The plot leaves out 3 rows that failed");
  const cells = page.locator("svg.narrow g:has(> title)");
  await expect(cells).toHaveCount(22);
  expect((await openedBy(cells.filter({ hasText: /5, .* 3: 0\.25/ }))).network).toMatchObject({
    agents: 5,
    affected: 3,
  });
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test("rows are plotted as they arrive, and stay when the sweep is cancelled", async ({ page }) => {
  const request = { network: { type: "random", agents: 9, density: 0.5, seed: 1 }, welfare: { type: "covering" } };
  const seeds = Array.from({ length: 20_000 }, (_, at) => at);
  const vary = [
    { path: "network.seed", values: seeds },
    { path: "network.density", values: [0.3, 0.6] },
  ];
  await page.goto(`/sweep/#${encodeFragment({ request, vary })}`);
  await expect(page.locator("svg.wide [data-pick]")).toHaveCount(2);
  await press(page, "Cancel");
  await expect(answerOf(page)).toContainText(/\d of 40,000 rows/);
  const { rows } = JSON.parse(await saved(page, "Save JSON"));
  const sparse = rows.filter(({ values }) => values[1] === 0.3).map(({ poa }) => poa);
  const plot = JSON.parse(await page.locator("[data-plot]").getAttribute("data-plot"));
  expect(plot.series[0].points[0][1]).toBeCloseTo(sparse.reduce((a, b) => a + b) / sparse.length, 12);
  expect(plot.bands[0].points[0]).toEqual([0.3, Math.min(...sparse), Math.max(...sparse)]);
});
