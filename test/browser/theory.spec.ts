import { readdirSync } from "node:fs";
import { decodeFragment } from "../../site/client/link.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support.ts";

const PAGES = readdirSync("site/theory/pages").map(
  (file) => `/theory/${file.replace(".mdx", "/").replace("index/", "")}`,
);

/** Every page by its address, reached by "Next" from the first. They are parsed in the browser but not laid out. */
async function readPages(page) {
  await page.goto("/theory/");
  return page.evaluate(async () => {
    const pages = {};
    for (let path = "/theory/"; path; ) {
      const html = new DOMParser().parseFromString(await (await fetch(path)).text(), "text/html");
      for (const source of html.querySelectorAll("annotation, pre")) source.remove();
      const links = [...html.querySelectorAll("a[data-example-poa]")];
      pages[path] = {
        text: html.querySelector("article").textContent,
        examples: links.map((link) => [link.getAttribute("href"), JSON.parse(link.getAttribute("data-example-poa"))]),
      };
      path = html.querySelector("a[rel=next]")?.getAttribute("href");
    }
    return pages;
  });
}

test("every page is on the way, is filled in, and links to problems that the service answers alike", async ({
  page,
  request,
}) => {
  const pages = await readPages(page);
  expect(Object.keys(pages).toSorted()).toEqual(PAGES.toSorted());
  for (const [path, { text }] of Object.entries(pages))
    expect(text, path).not.toMatch(/\$|\\[a-z]{2}|undefined|NaN|\[object/);

  const examples = new Map(Object.values(pages).flatMap((one) => one.examples));
  expect(examples.size).toBeGreaterThan(8);
  for (const [href, poa] of examples) {
    const data = decodeFragment(href.split("#")[1]);
    const reply = await request.post(`/api/v1/${"utility" in data ? "evaluate" : "design"}?store=false`, { data });
    expect(await reply.json(), JSON.stringify(data)).toMatchObject({ poa: expect.closeTo(poa, 9) });
  }
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("each theorem has its statement, the idea of its proof and a worked example", async ({ page }) => {
    for (const number of [1, 2, 3, 4]) {
      await page.goto(`/theory/theorem-${number}/`);
      const statement = page.locator(".statement", { hasText: `Theorem ${number} (` });
      await expect(statement).toContainText("Singh, Wesley and Brown");
      await expect(statement.locator(".katex-display math")).toHaveCount(1);
      await expect(page.getByRole("heading", { name: "The idea of the proof" })).toBeVisible();
      await expect(page.getByRole("heading", { name: /^Worked example/ }).first()).toBeVisible();
    }
    await expect(page.locator(".statement", { hasText: "do not see themselves" })).toContainText("Ours");
  });
});

test("the examples show the known values, in KaTeX's own fonts", async ({ page }) => {
  await page.goto("/theory/theorem-3/");
  await expect(page.locator("article")).toContainText("These tables guarantee 7/18 ≈ 0.3889.");
  await page.goto("/theory/theorem-4/");
  await expect(page.locator("article")).toContainText("0.6506 against 0.6857");
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  );
  expect(loaded).toContain("KaTeX_Math");
});

test("on a phone, the contents and the answers open by keyboard", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/theory/model/");
  await page.getByText("Theory: contents").press("Enter");
  await page
    .getByRole("navigation", { name: "Theory" })
    .getByRole("link", { name: /^Classes/ })
    .press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Classes of similar agents");
  const answer = page.getByText("They are {1, 5}, {2, 3}, {4}.");
  await expect(answer).toBeHidden();
  for (const summary of await page.locator("summary").all()) await summary.press("Enter");
  await expect(answer).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
