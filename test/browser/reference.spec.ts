import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { operationsOf } from "../../site/api-reference/operations.ts";
import { expect, test } from "./support.ts";

test("the API reference has every route, status and schema of the running service", async ({ page, request }) => {
  const api = await (await request.get("/api/v1/openapi.json")).json();
  await page.goto("/api/");
  const operations = operationsOf(api);
  await expect(page.locator(".route > .row")).toHaveText(operations.map(({ method, path }) => `${method} ${path}`));
  await expect(page.locator(".replies > div > dt")).toHaveText(operations.flatMap((one) => Object.keys(one.responses)));
  const names = await page.locator(".schema > h3").allTextContents();
  expect(names.sort()).toEqual(Object.keys(api.components.schemas).sort());

  await page.getByRole("link", { name: "DesignRequest" }).nth(1).click();
  await expect(page.getByRole("heading", { name: "DesignRequest" })).toBeInViewport();
});

test("every call of the API reference works as it is shown", async ({ page, request, baseURL }, { outputDir }) => {
  const data = { network: { type: "path", agents: 3 }, welfare: { type: "covering" } };
  const result = await (await request.post("/api/v1/design", { data })).json();
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/result.json`, JSON.stringify(result));
  const env = { PATH: process.env.PATH, NO_PROXY: "*", ID: result.id, JOB: "", TOKEN: "unused" };
  const run = (program, ...words) => promisify(execFile)(program, words, { cwd: outputDir, env });

  await page.goto("/api/");
  await expect(page.locator("#origin")).toHaveText(baseURL);
  const shown = () => page.locator(".calls pre:visible").allTextContents();
  const commands = await shown();
  expect(commands.length).toBeGreaterThan(5);
  for (const command of commands) {
    expect(command).toContain(`"${baseURL}/`);
    const { stdout } = await run("sh", "-c", `${command} --silent --fail-with-body`);
    if (command.includes('/jobs"')) env.JOB = JSON.parse(stdout).id;
  }

  await page.getByRole("radio", { name: "Python" }).last().check();
  const programs = await shown();
  expect(programs.filter((program) => program.includes(`"${baseURL}/`) && /^import/.test(program))).toHaveLength(
    commands.length,
  );
  if (spawnSync("python3", ["-c", "import requests"]).status === 0)
    await run("python3", "-c", [`id, job, token = "${env.ID}", "${env.JOB}", "${env.TOKEN}"`, ...programs].join("\n"));
});

test("the manual shows every file of docs/, with its title and its sections", async ({ page }) => {
  await page.goto("/docs/");
  const cards = await page.locator(".entry-cards a").evaluateAll((links) => links.map(({ pathname }) => pathname));
  const files = readdirSync("docs").filter((file) => file.endsWith(".md"));
  expect(cards).toEqual(expect.arrayContaining(files.map((file) => `/docs/${file.replace(".md", "")}/`)));

  const source = readFileSync("docs/catalog.md", "utf8").replace(/^```.*?^```/gms, "");
  await page.locator('.entry-cards a[href="/docs/catalog/"]').click();
  await expect(page.locator("article :is(h1, h2)")).toHaveText(source.match(/(?<=^##? ).+$/gm));
});
