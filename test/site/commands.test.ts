import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/tools.ts";
import { curlCommand, REQUEST_FILE, sightlineCommand } from "../../site/components/result/commands.ts";

const folder = mkdtempSync(join(tmpdir(), "sightline-commands-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** `sightline` is the real command, and `curl` prints the body that it would send. */
const FUNCTIONS = `
sightline() { "$NODE" "$MAIN" "$@" --json; }
curl() { case "$5" in @*) cat "\${5#@}";; *) printf '%s' "$5";; esac; }
`;

function run(command) {
  const env = { ...process.env, NODE: process.execPath, MAIN: join(ROOT, "src/cli/main.ts") };
  const options = { cwd: folder, env, encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync("sh", ["-c", FUNCTIONS + command], options));
}

const welfare = { type: "power", exponent: 0.5 };
const names = ["it's $(echo x) `y` \\", "line\nend\u202e\u{e0001}😀"];

test.each([
  [
    "evaluate blind:5:2 --welfare power:0.5 --utility table:1,-0.5,0,0,1e-7",
    {
      network: { type: "blind", agents: 5, affected: 2 },
      welfare,
      utility: { type: "table", values: [1, -0.5, 0, 0, 1e-7] },
    },
  ],
  [
    "design ring:4 --cost 'j * (1 + j); power:3' --tolls constant --most 3",
    {
      network: { type: "ring", agents: 4 },
      cost: [
        { type: "formula", formula: "j * (1 + j)" },
        { type: "power", exponent: 3 },
      ],
      tolls: "constant",
      reach: { most: 3 },
    },
  ],
  ["design -", { network: { type: "graph", edges: [names] }, welfare }],
  [
    "evaluate -",
    {
      network: { type: "ring", agents: 3 },
      welfare,
      utility: { type: "custom", classes: [{ agents: ["1", "2", "3"], utility: [1, 0.5, 0.2] }] },
    },
  ],
  [
    "design request.json",
    { network: { type: "ring", agents: 3 }, welfare: { type: "table", values: Array(1200).fill(1) } },
  ],
])("a shell that runs `sightline %s`, or curl, passes the request on unchanged", (words, request) => {
  const [name] = words.split(" ");
  writeFileSync(join(folder, REQUEST_FILE), JSON.stringify(request));
  expect(sightlineCommand(name, request)).toContain(`sightline ${words}`);
  expect(run(sightlineCommand(name, request)).problem).toEqual(request);
  expect(run(curlCommand(name, request, "http://127.0.0.1:8787"))).toEqual(request);
});
