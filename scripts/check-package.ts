// Installs the package in an empty folder and uses it as a user would.
//   node scripts/check-package.ts                 from the tarball of this work tree
//   node scripts/check-package.ts --git           from the git URL of this repository's last commit
//   node scripts/check-package.ts --node <path>   on another Node than the one that npm itself runs on
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { ROOT, toolPath } from "./tools.ts";

const { values } = parseArgs({ options: { git: { type: "boolean" }, node: { type: "string" } } });
const node = values.node ?? process.env.npm_node_execpath ?? process.execPath;
const folder = mkdtempSync(join(tmpdir(), "sightline-package-"));

// The user has neither this project's tools on the PATH nor the settings that `npm run` passes down.
const paths = (process.env.PATH ?? "").split(delimiter).filter((path) => !path.includes("node_modules"));
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name));
const env = { ...Object.fromEntries(inherited), PATH: [dirname(node), ...paths].join(delimiter) };

function run(command: string, args: readonly string[], cwd: string = folder): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

function packTarball(): string {
  run("npm", ["run", "prepare"], ROOT);
  run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], ROOT);
  return join(folder, readdirSync(folder).find((name) => name.endsWith(".tgz")) as string);
}

function checkContents(): void {
  const files = readdirSync(join(folder, "node_modules/sightline-poa"), { recursive: true, encoding: "utf8" });
  const wanted = /^(package\.json|README\.md|LICENSE|dist([\\/][\w-]+)*(\.js|\.d\.ts)?)$/;
  const extra = files.filter((file) => !wanted.test(file) || file.includes("catalog"));
  assert.deepEqual(extra, [], "The package holds files that neither the library nor the command needs.");
}

/** The best price of anarchy of the paper's Figure 1 under covering welfare is 7/18. */
const checkFigure1 = (poa: number): void => assert.ok(Math.abs(poa - 7 / 18) < 1e-9, `The answer is ${poa}.`);

const FIGURE_1 = join(ROOT, "examples/figure-1.adjlist");

function checkCommand(): void {
  const sightline = join(folder, "node_modules/.bin/sightline");
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  assert.equal(run(sightline, ["--version"]).trim(), version);
  checkFigure1(JSON.parse(run(sightline, ["design", FIGURE_1, "--welfare=covering", "--json", "-o", "r.json"])).poa);
  assert.match(run(sightline, ["verify", "r.json"]), /^Valid/);
  assert.match(run(sightline, ["game", "r.json", "--format", "nfg"]), /^NFG 1 R/);
  assert.match(run(sightline, ["robustness", "r.json", "--failures", "links"]), /Redesigned/);
  assert.match(run(sightline, ["design", FIGURE_1, "--welfare=covering", "--exact"]), /7\/18/);
  assert.match(run(sightline, ["export", "r.json", "--format", "python"]), /def utility\(/);
  // A sweep starts threads, from a file that nothing imports.
  const sweep = run(sightline, ["sweep", "ring:6", "-w", "sqrt", "--vary", "welfare.exponent=0.01:1:0.01", "--csv"]);
  assert.equal(sweep.trim().split("\n").length, 101);
}

/** Compiles a program against the package's types, strictly and with no other types in reach, and runs it. */
function checkLibrary(): void {
  const program = `
    import { design, readNetwork, type Result, verify, worstCaseGame } from "sightline-poa";
    const { network } = readNetwork(${JSON.stringify(readFileSync(FIGURE_1, "utf8"))});
    const result: Result = await design({ network, welfare: { type: "covering" } });
    // @ts-expect-error The types know that a ring needs a size.
    await design({ network: { type: "ring" }, welfare: { type: "covering" } }).catch(() => {});
    console.log(JSON.stringify([result.poa, verify(result).valid, worstCaseGame(result).agents.length]));`;
  writeFileSync(join(folder, "use.mts"), program);
  run(node, [toolPath("typescript"), "--strict", "--module", "nodenext", "--target", "es2022", "use.mts"]);
  const [poa, ...rest] = JSON.parse(run(node, ["use.mjs"]));
  checkFigure1(poa);
  assert.deepEqual(rest, [true, 5]);
}

try {
  const source = values.git ? `git+${pathToFileURL(ROOT)}` : packTarball();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  checkContents();
  checkCommand();
  checkLibrary();
  const version = run(node, ["--version"]).trim();
  console.log(`Installed from ${values.git ? "git" : "the tarball"}, the command and library work on Node ${version}.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
