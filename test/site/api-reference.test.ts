import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../site/api-reference/calls.ts";
import { describeType, fieldsOf, formsOf } from "../../site/api-reference/schema.ts";

const number = { type: "number" };
const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });

test.each([
  [{ $ref: "#/components/schemas/Game" }, "[Game](#schema-Game)"],
  [{ type: "string", enum: ["hit", "miss"] }, '`"hit"` or `"miss"`'],
  [{ type: "number", exclusiveMinimum: 0, maximum: 1 }, "number > 0 and ≤ 1"],
  [{ type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }, "integer"],
  [{ type: ["integer", "null"], minimum: 0 }, "integer ≥ 0 or null"],
  [
    { type: "array", minItems: 1, items: { anyOf: [number, { type: "string" }] } },
    "non-empty list of (number or string)",
  ],
  [{ type: "array", prefixItems: [number, number] }, "2 × (number)"],
  [{ type: "string", minLength: 1, maxLength: 200 }, "string (1 to 200 characters)"],
  [{ type: "object", additionalProperties: number }, "object of number"],
  [{}, "any"],
])("%j reads as %s", (schema, words) => {
  expect(describeType(schema).replaceAll("\u00a0", " ")).toBe(words);
});

test("fields are listed at any depth, with the optional ones marked", () => {
  const schema = object({ rows: { type: "array", items: object({ kept: number, gap: number }, ["kept"]) } });
  expect(fieldsOf(schema).map(({ path, optional }) => [path, optional])).toEqual([
    ["rows", false],
    ["rows[].kept", false],
    ["rows[].gap", true],
  ]);
});

test("a union lists its shared fields once, and names each form by its tag", () => {
  const form = (kind, more) => object({ format: { enum: [1] }, kind: { enum: [kind] }, ...more });
  const forms = formsOf({ oneOf: [form("a", {}), form("b", { cap: number })] });
  expect(forms.map(({ label, fields }) => [label, fields.map(({ path }) => path)])).toEqual([
    ["", ["format"]],
    ['With `kind` `"a"`', []],
    ['With `kind` `"b"`', ["cap"]],
  ]);
});

describe("a call passes its example through its language unchanged", () => {
  const example = { name: `it's "$HOME" 100%`, flags: [true, false, null], one: [{ edge: [1, 2] }] };
  const operation = {
    method: "POST",
    path: "/results/{id}",
    parameters: [{ name: "format", in: "query", example: "a&b" }],
    requestBody: { content: { "application/json": { example } } },
    responses: { 200: {} },
  };
  const address = "http://127.0.0.1:8787/results/x1?format=a%26b";
  const lines = (program, ...words) =>
    execFileSync(program, words, { encoding: "utf8", stdio: "pipe" }).trim().split("\n");
  const missing = (program) => spawnSync(program, ["--version"]).status !== 0;

  test("in the shell", () => {
    const words = lines("sh", "-c", `ID=x1; curl() { printf '%s\\n' "$@"; }; ${LANGUAGES.curl(operation)}`);
    expect(words).toEqual([address, "-H", "Content-Type: application/json", "--data-binary", JSON.stringify(example)]);
  });

  test.skipIf(missing("python3"))("in Python", () => {
    const standIn = [
      "import sys, json as j, types",
      "def post(url, json): print(url); print(j.dumps(json)); return types.SimpleNamespace(ok=True, text='')",
      "sys.modules['requests'] = types.SimpleNamespace(post=post)",
      "id = 'x1'",
    ];
    const [url, body] = lines("python3", "-c", [...standIn, LANGUAGES.Python(operation)].join("\n"));
    expect([url, JSON.parse(body)]).toEqual([address, example]);
  });

  // Octave reads MATLAB's syntax, but its own webwrite cannot send JSON.
  test.skipIf(missing("octave-cli"))("in MATLAB", () => {
    const standIn = "id = 'x1'; weboptions = @(varargin) 0; webwrite = @(url, body, options) [url newline body];";
    const [url, body] = lines("octave-cli", "--eval", `${standIn}\n${LANGUAGES.MATLAB(operation)}\ndisp(answer)`);
    expect([url, JSON.parse(body)]).toEqual([address, example]);
  });
});
