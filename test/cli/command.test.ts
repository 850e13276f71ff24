import { linkSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { design } from "../../src/index.ts";
import { scratchFolder } from "../support/command.ts";
import { expectValid, FIGURE_1 } from "../support/results.ts";
import { runIn } from "./run.ts";

const cwd = scratchFolder();
const run = (line, input) => runIn(cwd, line, input);
const read = (name) => readFileSync(join(cwd, name), "utf8");

async function json(line, input) {
  const { code, stdout, stderr } = await run(line, input);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

beforeAll(async () => {
  const result = await design(FIGURE_1);
  writeFileSync(join(cwd, "result.json"), JSON.stringify(result));
  linkSync(join(cwd, "result.json"), join(cwd, "linked.json"));
  const bounds = { lower: 0.5, upper: 0.5 };
  writeFileSync(join(cwd, "forged.json"), JSON.stringify({ ...result, poa: 0.5, bounds }));
});

describe("solving", () => {
  test("prints a summary, puts notes on standard error, and saves the JSON", async () => {
    const { code, stdout, stderr } = await run("design examples/figure-1.adjlist --welfare covering -o saved.json");
    expect(code).toBe(0);
    expect(stdout).toMatch(/Price of anarchy: 0\.3889\n.*38\.88%.*Class C2\n {2}agents {3}2, 3\n.*table {4}1, /s);
    expect(stderr).toMatch(/^Read as an adjacency list: 5 agents and 15 directed links/);
    expect(JSON.parse(read("saved.json")).poa).toBeCloseTo(7 / 18, 9);
  });

  test("--json prints exactly the library's result, for a request on standard input", async () => {
    expect(await json("design - --json", JSON.stringify(FIGURE_1))).toEqual(await design(FIGURE_1));
  });

  test("options say how a file is read", async () => {
    const { problem } = await json("design - -w covering --json --format matrix --reverse", "0 1\n0 0");
    expect(problem.network.edges).toEqual([["2", "1"]]);
  });

  test("options override a saved result, whose tables are then evaluated", async () => {
    const { kind, problem } = await json("evaluate result.json -w capped:2 --undirected --json -u table:1,1,0,0,0");
    expect([kind, problem.welfare.cap, problem.network.edges.length]).toEqual(["evaluate", 2, 16]);
    expect((await json("evaluate result.json --json")).poa).toBeCloseTo(7 / 18, 9);
  });

  test("a family in a file is not spelt out", async () => {
    const { poa } = await json("evaluate - -w covering -u marginal --json", '{"type":"complete","agents":1000}');
    expect(poa).toBeCloseTo(0.5, 9);
  });

  test("values that are left over, and an option given twice, are noted even under --quiet", async () => {
    const { code, stderr } = await run("design path:3 -w covering -w table:1,1,4,1,7 -q");
    expect(code).toBe(0);
    expect(stderr).toMatch(/^Only the last --welfare counts.*\nwelfare\.values: .*w\(4\) to w\(5\) are left over/);
  });

  test("short forms and formulas mean what their long forms do", async () => {
    const poaOf = async (line) => (await json(`${line} --json`)).poa;
    expect(await poaOf("design grid:2x2 -w sqrt")).toBe(await poaOf("design grid:2:2 -w Power:1/2"));
    const shares = await poaOf("evaluate ring:4 -w capped:2 -u equal_share");
    expect(await poaOf("evaluate ring:4 -w min(j,2) -u w(s)/s")).toBeCloseTo(shares, 12);
  });

  test("a name cannot steer the terminal", async () => {
    const { stdout } = await run("design - -w covering", JSON.stringify({ type: "graph", edges: [["\x1b[2J", "b"]] }));
    expect(stdout).toContain("\\u001b[2J");
  });

  test("a family's links are turned without being spelt out", async () => {
    const network = async (line) => (await json(`evaluate ${line} -w covering -u marginal --json`)).problem.network;
    expect(await network("complete:1000 --undirected")).toEqual({ type: "complete", agents: 1000 });
    expect((await network("blind:1000:1 --reverse")).classes).toEqual([
      { name: 0, size: 1, observes: [0, 1] },
      { name: 1, size: 999, observes: [1] },
    ]);
    expect((await network("sequential:3 --reverse")).edges.join(" ")).toBe("1,2 1,3 2,3");
  });

  test.each(["--work 0", "--time-limit 0"])("%s gives a bounded result", async (limit) => {
    const result = await json(`design grid:4:4 -w power:0.5 --json ${limit}`);
    expect(result.status).toBe("bounded");
    expectValid(result);
  });
});

describe("with a result", () => {
  test("verify exits with 1 and gives the reasons for a forged one", async () => {
    const { code, stdout } = await run("verify forged.json --json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      valid: false,
      reasons: expect.arrayContaining([expect.stringContaining("0.5")]),
    });
  });

  test("its worst-case game can be played, and meets the guarantee", async () => {
    await run("game result.json -o game.json");
    expect((await json("play result.json --game game.json --json")).worstRatio).toBeCloseTo(7 / 18, 8);
  });

  test("export goes by the output's extension", async () => {
    expect(await run("export result.json -o tables.tex")).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(read("tables.tex")).toMatch(/^\\begin\{table\}/);
  });

  test("robustness --csv saves the CSV that it prints", async () => {
    const { stdout } = await run("robustness result.json --failures links --csv -o rows.csv");
    expect(stdout).toMatch(/^observer,observed,kept/);
    expect(read("rows.csv")).toBe(stdout);
  });

  test("robustness takes an order and an end", async () => {
    const { rows } = await json("robustness result.json --failures blind --order 4,2 --up-to 2 --json");
    expect(rows.map(({ failed }) => failed)).toEqual([[], ["4"], ["4", "2"]]);
  });
});

test.each([
  ["design ring:4", /Give the welfare, such as --welfare covering/],
  ["evaluate ring:4 -w covering", /Give the utility/],
  ["design ring 8 -w covering", /Write ring:8, with no space/],
  ["design ring:8 -w power 0.5", /Write power:0\.5,/],
  ["design ring:8 -w covering --range 3", /--range: This needs a file of positions/],
  ["design ring:8 -w covering --no-header", /--header: This says how to read a file of rows/],
  ["design rong:4 -w covering", /"rong:4" is not known/],
  ["design missing.csv -w covering", /missing\.csv: There is no such file/],
  ["design examples -w covering", /a folder/],
  ["design ring:20000 -w covering", /20,000 agents, and the limit is/],
  ["evaluate - -w covering -u -", /Only one file can be "-"/, '{"type":"marginal"}'],
  ["design - -w covering", /standard input: .* Set --format to edgelist or matrix/, "0 1\n1 0"],
  ["export - -f dot", /standard input, line 2: .*2 entries/, "0 1 0\n1 0\n0 0 1"],
  ["design -", /Unknown key "welfair"/, JSON.stringify({ ...FIGURE_1, welfair: 1 })],
  ["design ring:4 -w covering --time-limit soon", /Give a number/],
  ["design ring:4 -w covering -o nowhere/r.json", /no such file or folder/],
  ["export result.json -o result.json", /also an input/],
  ["export result.json -o linked.json", /also an input/],
  ["export forged.json", /not valid, so nothing was written/],
  ["verify examples/targets.json", /not a result/],
  ["play ring:3 -w covering -g examples/targets.json", /game\.agents\[0\]\.name: There is no agent "base"/],
  ["design ring:4 --colour", /unknown option/],
])("%s gives one message and exit 2", async (line, message, input) => {
  const { code, stdout, stderr } = await run(line, input);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^sightline: .*\n$/);
  expect([code, stdout]).toEqual([2, ""]);
});
