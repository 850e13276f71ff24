import { describe, expect, test } from "vitest";
import { previewRows } from "../../src/formats/preview.ts";
import { readNetwork } from "../../src/formats/read-network.ts";
import { readBrief } from "../support/networks.ts";

const [ONE_WAY, FIRST_BOTH, BOTH, FIRST_ONLY] = ["a>b b>c", "a>b b>a b>c", "a>b b>a b>c c>b", "a>b"].map(
  (links) => `a b c | ${links}`,
);
const withColumn = (title, first, second) => `source,target,${title}\na,b,${first}\nb,c,${second}`;
const nodeLink = (graph, first = {}, second = {}) =>
  JSON.stringify({
    ...graph,
    nodes: [..."abc"].map((key) => ({ key })),
    edges: [
      { source: "a", target: "b", ...first },
      { source: "b", target: "c", ...second },
    ],
  });
const graphml = (key, first, second) =>
  `<graphml>${key}<graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"><data key="k">${first}</data></edge><edge source="b" target="c"><data key="k">${second}</data></edge></graph></graphml>`;
const heads = (source, target) => `<y:PolyLineEdge><y:Arrows source="${source}" target="${target}"/></y:PolyLineEdge>`;
const gml = (start, first, second) =>
  `${start} graph [ directed 1 node [ id "a" ] node [ id "b" ] node [ id "c" ] edge [ source "a" target "b" ${first} ] edge [ source "b" target "c" ${second} ] ]`;

test.each([
  [withColumn("connected", "True", "False"), FIRST_ONLY],
  [withColumn("In range?", "yes", "no"), FIRST_ONLY],
  [withColumn("has_link", "x", ""), FIRST_ONLY],
  [withColumn("active", 1, 0), FIRST_ONLY],
  [withColumn("in_service", 1, 0), FIRST_ONLY],
  [withColumn("status", "up", "down"), FIRST_ONLY],
  [withColumn("blocked", "no", "yes"), FIRST_ONLY],
  ["level_0,level_1,0\na,a,0\na,b,0.5\nb,a,0\nb,b,0", "a b | a>b"],
  [withColumn("bidirectional", "true", "false"), FIRST_BOTH],
  [withColumn("two-way", 1, 0), FIRST_BOTH],
  [withColumn("directed", "FALSE", "TRUE"), FIRST_BOTH],
  [withColumn("direction", "<->", "<-"), "a b c | a>b b>a c>b"],
  ["a b undirected\nb c directed", FIRST_BOTH],
  ["a b {'bidirectional': True}\nb c {'connected': False}", "a b c | a>b b>a"],
  ["# Undirected graph\na b\nb c", BOTH],
  ["# All links are bidirectional.\na b\nb c", BOTH],
  ["# Undirected graph: lab.txt\na b\nb c", BOTH],
  ["# directed: false\na b\nb c", BOTH],
  ["Undirected\na,b\nb,c", BOTH],
  ["% sym unweighted\n% 1 3 3\n1 2", "1 2 3 | 1>2 2>1"],
  ["% asym unweighted\na b\nb c", ONE_WAY],
  ["% symmetric\n[0 1 0; 0 0 0; 0 0 0]", "1 2 3 | 1>2 2>1"],
  [nodeLink({ options: { type: "undirected" } }), BOTH],
  [nodeLink({ type: "Undirected" }), BOTH],
  [nodeLink({ bidirectional: true }), BOTH],
  [nodeLink({ graph: { directed: false } }), BOTH],
  [nodeLink({ options: { type: "mixed" } }, { undirected: true }), FIRST_BOTH],
  [nodeLink({}, { arrows: "to, from" }, { attributes: { active: false } }), "a b c | a>b b>a"],
  [graphml("", heads("none", "none"), heads("standard", "none")), "a b c | a>b b>a c>b"],
  [graphml("", heads("delta", "delta"), heads("none", "standard")), FIRST_BOTH],
  [graphml('<key id="k" for="edge" attr.name="mutual"/>', "true", "false"), FIRST_BOTH],
  [gml("", 'graphics [ sourceArrow "standard" targetArrow "standard" ]', 'graphics [ fill "#000" ]'), FIRST_BOTH],
  [gml('Creator "yFiles"', 'graphics [ fill "#000" ]', 'graphics [ arrow "last" ]'), FIRST_BOTH],
  ["digraph { a -> b [bidirectional=true]; b -> c [weight=0] }", FIRST_BOTH],
])("what %j states is obeyed", (text, expected) => {
  expect(readBrief(text)).toBe(expected);
});

test.each([
  ["receiver,sender\nb,a\nc,b", /"sender" observes its "receiver", so links run from right to left/],
  [withColumn("predicate", "seen_by", "seen_by"), /Ignored the column "predicate"/],
  [withColumn("flag", 1, 0), /Ignored the column "flag"/],
  [withColumn("direction", "in", "out"), /Ignored the column "direction"/],
  [withColumn("kind", "bidirectional", "radio"), /Ignored the column "kind"/],
  [withColumn("link", "none", "radio"), /Ignored the column "link"/],
  [withColumn("weight", "", 2), /Ignored the column "weight"/],
  [withColumn("distance", "inf", 2), /Ignored the column "distance"/],
  ["a b # both ways\nb c", /comment on line 1 speaks of direction/],
  ["source,target (undirected)\na,b\nb,c", /but each link was read one way/],
  [withColumn("direction", "forward", "out"), /Took "out" in the column "direction"/],
  ["# not undirected\na b\nb c", /but each link was read one way/],
  ["# bidirectional links are listed twice\na b\nb c", /but each link was read one way/],
  ["# Nodes: 5 Edges: 2\na b\nb c", /but the rows name fewer/],
  ["target,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0", /The corner says "target"/],
  [nodeLink({ directed: true }, { weight: 0 }), /"weight" is 0 count like others/],
  ["digraph { a -> b [arrowhead=none]; b -> c }", /arrowhead=none still runs one way/],
])("what %j leaves open is a warning, and also a note", (text, pattern) => {
  const { notes, warnings } = readNetwork(text);
  expect(readBrief(text)).toBe(ONE_WAY);
  expect(warnings).toEqual([expect.stringMatching(pattern)]);
  expect(notes).toContain(warnings[0]);
});

test("a plain file has no warnings", () => {
  expect(readNetwork(withColumn("weight", 2, 3)).warnings).toEqual([]);
});

/** The options that a message offers, one set for each remedy. */
function remediesIn(message) {
  const found = [
    ...message.matchAll(/the (format|header|columns) option to ([\w,]+\w)(?: or (\w+)|.*?, or to ([\d,]+\d))?/g),
  ];
  const parsers = { format: (text) => text, header: (text) => text === "true", columns: (text) => text.split(",") };
  return found.flatMap(([, key, ...values]) => values.filter(Boolean).map((value) => ({ [key]: parsers[key](value) })));
}

test.each([
  ["tx,rx\na,b\nb,c", [ONE_WAY, "tx rx a b c | a>b b>c tx>rx"]],
  ["起点,终点\na,b\nb,c", [ONE_WAY, "起点 终点 a b c | a>b b>c 起点>终点"]],
  ["0,1\na,b\nb,c", [ONE_WAY, "0 1 a b c | 0>1 a>b b>c"]],
  [withColumn("wireless", "True", "False"), [FIRST_ONLY, ONE_WAY]],
  [withColumn("status", 1, 0), [FIRST_ONLY, ONE_WAY]],
  [withColumn("weight", 2, 0), [FIRST_ONLY, ONE_WAY]],
  ["agent,left,right\n1,2,3\n2,3,1", ["1 2 3 | 1>2 2>3", "1 2 3 | 1>2 1>3 2>1 2>3"]],
  ["source,b,c\na,1,0\nb,0,1\nc,0,0", [ONE_WAY]],
  ["x,y\n1,2\n2,3", ["1 2 3 | 1>2 2>3"]],
  ['{"a":{"a":0,"b":1},"b":{"a":0,"b":0}}', ["a b | a>b"]],
])("each remedy that the refusal of %j names works", (text, expected) => {
  let message = "";
  try {
    readNetwork(text);
  } catch (error) {
    ({ message } = error);
  }
  expect(remediesIn(message).map((options) => readBrief(text, options))).toEqual(expected);
});

describe("the header and columns options", () => {
  const TEXT = "Survey of May\ntime,rx,tx,heard\n9,b,a,1\n10,c,b,1\n11,a,c,0";

  test.each([[["tx", "RX", "heard"]], [[3, 2, 4]], [["3", "rx", 4]]])("%j chooses by title or by number", (columns) => {
    expect(readBrief(TEXT, { columns })).toBe(ONE_WAY);
  });

  test("choose the neighbours of an adjacency list, and the labels of a matrix", () => {
    expect(readBrief("a,7,b,c\nb,8,c", { format: "adjlist", columns: [1, 3, 4], header: false })).toBe(
      "a b c | a>b a>c b>c",
    );
    expect(readBrief("7,9\n0,1\n0,0", { format: "matrix", header: true })).toBe("7 9 | 7>9");
  });

  test.each([
    [{ columns: ["tx", "to"] }, /^columns: No header has "tx", "to": line 2 has "time", "rx"/],
    [{ columns: [1, 5] }, /^columns: There is no column 5/],
    [{ columns: [2, "2"] }, /^columns: Expected two or more different/],
    [{ columns: "tx,rx" }, /^columns: Expected two or more different/],
    [{ columns: [1, 2], format: "matrix" }, /^columns: .*not in an adjacency matrix/],
    [{ header: "yes" }, /^header: Expected true or false/],
  ])("%j is refused", (options, message) => {
    expect(() => readNetwork(TEXT, options)).toThrow(message);
  });

  test("the preview shows the rows as they were understood, or else as they stand", () => {
    expect(previewRows(TEXT, { columns: [3, 2] }, "edgelist")).toMatchObject({
      header: ["time", "rx", "tx", "heard"],
      count: 3,
      used: [2, 1],
    });
    expect(previewRows("tx,rx\na,b\nb,c", {}, undefined)).toMatchObject({ header: undefined, count: 3, used: [] });
    expect(previewRows("digraph { a -> }", {}, undefined)).toBeUndefined();
  });
});
