import { describe, expect, test } from "vitest";
import { graph6Network } from "../../src/formats/read/graph6.ts";
import { readNetwork } from "../../src/formats/read-network.ts";
import { brief, readBrief, readsAs, refuses } from "../support/networks.ts";

const graphml = (body, edgedefault = "directed") =>
  `<graphml>\n<graph edgedefault="${edgedefault}">\n${body}\n</graph>\n</graphml>`;
const NODES = '<node id="a"/><node id="b"/>';

describe("DOT", () => {
  readsAs("dot", [
    ["chains and lone nodes", "digraph G { a -> b -> c; d }", "a b c d | a>b b>c"],
    ["an undirected graph", "STRICT Graph { a -- b }", "a b | a>b b>a"],
    ["comments anywhere", '# 1\n/* x -> y */ digraph { a -> /* z */ b // q\n "c // d" }', "a b c // d | a>b"],
    ["subgraphs as ends", "digraph { a -> { b -> c; rank=same } -> d }", "a b c d | a>b a>c b>c b>d c>d"],
    ["a subgraph opened twice", "digraph { subgraph s { a } b -> subgraph s { c } }", "a b c | b>a b>c"],
    ["lists of nodes", "digraph { a, b -> c }", "a b c | a>c b>c"],
    ["ports", "digraph { a:out:s -> b:n }", "a b | a>b"],
    ["attributes", 'digraph { size="1,2" node [shape=box] a [label=<<b>x -- y</b>>][k=v; m=n] }', "a |"],
    [
      "names that start like keywords",
      "digraph { node1 -> edge_2 -> graphé }",
      "node1 edge_2 graphé | edge_2>graphé node1>edge_2",
    ],
    ["numbers", "digraph{1->-2.5}", "1 -2.5 | 1>-2.5"],
    ["quoted names", 'digraph { "a" -> a; "x" + "y" -> "say \\"hi\\"\\\n!" }', 'a xy say "hi"! | xy>say "hi"!'],
    ["any script", "digraph { Мария -> 李 }", "Мария 李 | Мария>李"],
    ["dir", "digraph { a -> b [dir=both] { edge [dir=back] c -> d } e -> f }", "a b c d e f | a>b b>a d>c e>f"],
  ]);
  refuses([
    ["digraph {\n a -> b\n", /^line 2: .*the file ends/],
    ["digraph {\n a -> ;\n}", /^line 2: Expected a node after the arrow, but found ";"/],
    ["digraph {\n a -- b }", /^line 2: "--" belongs in a graph/],
    ['digraph {\n\n "a -> b }', /^line 3: A quotation mark/],
    ["digraph { 2a -> b }", /needs quotation marks/],
    ["digraph { a → b }", /typographic/],
    ["digraph { a -> node }", /the keyword "node"/],
    ["digraph { a }\nb -> c }", /^line 2: Expected the end of the file/],
    ["digraph a -> b", /Expected "\{"/],
    ["digraph {}", /names no agents/],
  ]);
});

describe("GraphML", () => {
  readsAs("graphml", [
    ["a directed graph", graphml(`${NODES}<node id="c"/><edge source="a" target="b"/>`), "a b c | a>b"],
    ["edges before their nodes", graphml(`<edge source="a" target="b"/>${NODES}`, "undirected"), "a b | a>b b>a"],
    ["an edge's own direction", graphml(`${NODES}<edge source="a" target="b" directed="false"/>`), "a b | a>b b>a"],
    [
      "a prefix and entities",
      '\n<g:graphml xmlns:g="x"><g:graph><g:node id="a&amp;&#233;"/></g:graph></g:graphml>',
      "a&é |",
    ],
    ["a group", graphml(`<node id="g"><graph>${NODES}</graph></node><edge source="b" target="a"/>`), "a b | b>a"],
    [
      "igraph's names",
      '<graphml><key id="k" for="node" attr.name="name"/><graph><node id="n0"><data key="k">ann</data></node></graph></graphml>',
      "ann |",
    ],
    [
      "yEd's labels",
      graphml('<node id="n0"><data><y:Shape><y:NodeLabel>bob</y:NodeLabel></y:Shape></data></node>'),
      "bob |",
    ],
  ]);
  refuses([
    [graphml(`${NODES}\n<edge source="a" target="z"/>`), /^line 4: This edge leads to "z"/],
    [graphml(`${NODES}\n<node id="a"/>`), /^line 4: Two nodes have the id "a"/],
    [graphml("<node/>"), /^line 3: This node has no "id"/],
    [graphml('<node id="a">'), /^line 4: .*Missing end tag for element node/],
    [graphml("<hyperedge/>"), /^line 3: .*"hyperedge"/],
    [graphml(`<node id="g"><graph>${NODES}</graph></node><edge source="g" target="a"/>`), /leads to a group/],
    [graphml(NODES, "sideways"), /^line 2: edgedefault cannot be "sideways"/],
    ['<?xml version="1.0"?><svg/>', /"svg"/],
    [`<!DOCTYPE graphml [<!ENTITY x "y">]>${graphml('<node id="&x;"/>')}`, /entity/],
  ]);
});

describe("GML", () => {
  readsAs("gml", [
    ["ids", "graph [ directed 1 node [ id 1 ] edge [ source 2 target 1 ] node [ id 2 ] node [ id 3 ] ]", "1 2 3 | 2>1"],
    [
      "labels, undirected unless it says otherwise",
      'Creator "x"\n# c\ngraph\n[ node [ id 0 label "Zo&#235;" ] node [ id 1 label "a&amp;b" x [ y -Inf ] ] edge [ source 0 target 1 ] ]',
      "Zoë a&b | Zoë>a&b a&b>Zoë",
    ],
    ["labels that repeat", 'graph [ node [ id 0 label "a" ] node [ id 1 label "a" ] ]', "0 1 |"],
  ]);
  refuses([
    ["graph [\n node [ id 1 ]\n", /^line 2: Expected "\]"/],
    ['graph [\n node [ label "a" ] ]', /^line 2: This node has no "id"/],
    ["graph [ node [ id 1 ]\n edge [ source 1 target 2 ] ]", /^line 2: This edge leads to "2"/],
    ["graph [ node [ id 1\n node [ id 2 ] ] ]", /^line 2: .*Check the brackets/],
    ["graph [ node [ id 1 ] ]\nnode [ id 2 ]", /^line 2: .*Check the brackets/],
    ["graph [ node [ id 1 ]\n egde [ source 1 target 1 ] ]", /^line 2: .*"egde"/],
    ["graph [ directed yes node [ id 1 ] ]", /Use 1 or 0/],
  ]);
});

describe("GEXF", () => {
  const gexf = (attributes, edges) =>
    `<gexf><graph ${attributes}><nodes><node id="0" label="a"/><node id="1" label="b"/></nodes>\n<edges>${edges}</edges></graph></gexf>`;
  const edge = (more = "") => `<edge source="1" target="0" ${more}/>`;
  readsAs("gexf", [
    ["a directed graph", gexf('defaultedgetype="directed"', edge()), "a b | b>a"],
    ["undirected unless it says otherwise", gexf("", edge()), "a b | a>b b>a"],
    ["an edge's own type", gexf('defaultedgetype="undirected"', edge('type="directed"')), "a b | b>a"],
  ]);
  refuses([
    [gexf("", edge('type="up"')), /^line 2: type cannot be "up"/],
    [gexf("", '<edge source="0" target="7"/>'), /^line 2: This edge leads to "7"/],
    [gexf("", "<egde/>"), /^line 2: Each edge, and nothing else/],
  ]);
});

describe("Pajek", () => {
  readsAs("pajek", [
    [
      "arcs and edges",
      '*Vertices 3\n1 "UAV 1" 0.1 0.2\n2 b\n3 c\n*Arcs\n1 2 0.5\n*Edges\n2 3',
      "UAV 1 b c | UAV 1>b b>c c>b",
    ],
    ["lists, and no labels", "% x\n*Network n\n*vertices 4\n*arcslist\n1 2 3", "1 2 3 4 | 1>2 1>3"],
    [
      "a matrix, and a partition after it",
      "*Vertices 2\n*Matrix\n0 0\n1 0\n*Partition p\n*Vertices 2\n1\n2",
      "1 2 | 2>1",
    ],
  ]);
  refuses([
    ["*Vertices 2\n*Arcs\n0 1", /^line 3: .*from 1 to 2, but found "0"/],
    ["*Vertices 2\n1 a\n2 b\n1 2", /^line 4: Vertex 1 is listed twice/],
    ["*Vertices 2\n*Matrix\n0 1", /needs 2 rows, but has 1/],
  ]);
});

describe("Matrix Market", () => {
  const market = (kind, rows) => `%%MatrixMarket matrix ${kind}\n% note\n${rows.replaceAll("|", "\n")}`;
  readsAs("matrix-market", [
    ["entries, of which one is 0", market("coordinate real general", "4 4 3|1 2 0.5|2 3 0|3 1 2"), "1 2 3 4 | 1>2 3>1"],
    ["a symmetric pattern", market("coordinate pattern symmetric", "3 3 1|2 1").slice(1), "1 2 3 | 1>2 2>1"],
    ["an array, column by column", market("array integer general", "2 2|0|1|0|0"), "1 2 | 2>1"],
    ["a symmetric array", market("array real symmetric", "3 3|0|0|1|0|0|0"), "1 2 3 | 1>3 3>1"],
  ]);
  refuses([
    [market("coordinate pattern general", "2 3 1|1 2"), /^line 3: The matrix is 2 by 3/],
    [market("coordinate pattern general", "2 2 2|1 2"), /^line 3: This line calls for 2 entries, but the file has 1/],
    [market("coordinate pattern general", "2 2 1|0 1"), /^line 4: "0 1" lies outside/],
  ]);
});

describe("node-link JSON", () => {
  const file = (nodes, links, more = { directed: true }) => JSON.stringify({ ...more, nodes, links });
  const link = (source, target) => [{ source, target }];
  readsAs("node-link", [
    ["ids", file([{ id: "a" }, { id: "b" }, { id: "c" }], link("b", "a")), "a b c | b>a"],
    [
      "edges, undirected",
      '{"directed":false,"nodes":[{"id":1},{"id":0}],"edges":[{"source":0,"target":1}]}',
      "1 0 | 0>1 1>0",
    ],
    ["numbers as ids", file([{ id: 1 }, { id: 0 }], link(0, 1)), "1 0 | 0>1"],
    ["positions among names", file([{ name: "a" }, { name: "b" }], link(1, 0), {}), "a b | b>a"],
    ["positions among ids", file([{ id: "a" }, { id: "b" }], link(0, 1)), "a b | a>b"],
    ["positions alone", file([{}, { group: 1 }], link(0, 1)), "0 1 | 0>1"],
    ["tuples as ids", file([{ id: [0, 0] }, { id: [0, 1] }], link([0, 0], [0, 1])), "(0, 0) (0, 1) | (0, 0)>(0, 1)"],
    [
      "Cytoscape's",
      '{"directed":true,"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"b","target":"a"}}]}}',
      "a b | b>a",
    ],
    [
      "Cytoscape's flat list",
      '[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"id":"e","source":"b","target":"a"}}]',
      "a b | b>a",
    ],
    [
      "NetworkX's adjacency_data",
      '{"directed":true,"nodes":[{"id":1},{"id":2}],"adjacency":[[],[{"id":1}]]}',
      "1 2 | 2>1",
    ],
    ["NetworkX's tree_data", '{"id":"a","children":[{"id":"b","children":[{"id":"c"}]}]}', "a b c | a>b b>c"],
    [
      "the JSON Graph Format",
      '{"graph":{"directed":false,"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}}',
      "a b | a>b b>a",
    ],
    ["agents in place of nodes", '{"agents":["a","b","c"],"edges":[["a","b"]]}', "a b c | a>b"],
    ["links without nodes", '{"edges":[["a","b"]]}', "a b | a>b"],
    ["comments and NaN", '// c\n{"nodes": [{"id": "a", "x": NaN},], "links": []}', "a |"],
  ]);
  refuses([
    ['{\n"nodes": [\n{"id": "a"} {"id": "b"}]}', /^line 3: Expected "," or "\]"/],
    ["{nodes: []}", /^line 1: Expected a key in double quotes/],
    ['{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a", "target": "z"}]}', /^line 3: .*leads to "z"/],
    ['{"nodes": [{"id": "a"}], "links": [],\n"links": []}', /^line 2: The key "links" appears twice/],
    ['{"nodes": [{"id": "a"}], "links": [], "edges": []}', /both "links" and "edges"/],
    [file([{ id: 1 }, { id: "1" }], []), /Two nodes are called "1"/],
    [file([{ id: "1" }, { id: "0" }], link(0, 1)), /ids or as their positions/],
    [file([{ id: 1 }, { id: 2 }], link(0, 1)), /leads to 0/],
    [file([{ name: "a" }, { name: "b" }], link(0, 2)), /leads to 2/],
    [file([{ id: 2 ** 60 }], []), /at most 15 digits/],
    [file([{ id: "a" }], [{ source: "a" }]), /needs a "source" and a "target"/],
    [file([{ id: "a" }], [], { directed: "no" }), /^directed: /],
    ['{"a": "b"}', /not a network/],
  ]);
  test("a file that gives no direction says so", () => {
    expect(readNetwork(file([{ id: "a" }], [], {})).notes.join()).toContain("does not say whether it is directed");
  });
});

describe("our own JSON", () => {
  readsAs("json", [
    ["a graph", '{"type":"graph","agents":3,"edges":[[1,2],[1,2],[3,3]],"directed":false}', "1 2 3 | 1>2 2>1"],
    ["a family", '{"type":"sequential","agents":3}', "1 2 3 | 2>1 3>1 3>2"],
    ["a request", '{"network":{"type":"path","agents":2},"welfare":{"type":"covering"}}', "1 2 | 1>2 2>1"],
    ["a result", '{"format":1,"problem":{"network":{"type":"empty","agents":2}}}', "1 2 |"],
  ]);
  refuses([['{"type":"ring","agents":3,"size":2}', /^network\.size: Unknown key/]]);
});

describe("graph6 and digraph6", () => {
  // The two examples in nauty's description of the formats, with vertices counted from 1.
  readsAs("graph6", [
    ["five agents", "DQc\n", "1 2 3 4 5 | 1>3 1>5 2>4 3>1 4>2 4>5 5>1 5>4"],
    ["a header", ">>graph6<<A_", "1 2 | 1>2 2>1"],
  ]);
  readsAs("digraph6", [["five agents", "&DI?AO?", "1 2 3 4 5 | 1>3 1>5 4>2 4>5"]]);
  refuses([
    ["A_\nA?\n\nBw\n", /holds 3 graphs/],
    ["&DI?AO", /^line 1: With 5 agents, digraph6 has 7 characters, but this line has 6/],
    ["+CUg?", /old "\+" form.*does not convert it/],
    [":Fa@x^", /sparse6/],
  ]);
  test("one line is read without guessing, and a fault names the line that it was given", () => {
    expect(brief(graph6Network(">>graph6<<A_"))).toBe("1 2 | 1>2 2>1");
    expect(brief(graph6Network("&DI?AO?"))).toBe("1 2 3 4 5 | 1>3 1>5 4>2 4>5");
    expect(() => graph6Network("DQ", 7)).toThrow(/^line 7: /);
  });
  test("a broken line is explained when the file's name says what it is", () => {
    expect(() => readNetwork("DQ", { filename: "x.g6" })).toThrow(/graph6 has 3 characters/);
  });
});

test.each([
  "digraph { a } digraph { b }",
  'graph [ node [ id "a" ] ] graph [ ]',
  '<graphml><graph><node id="a"/></graph><graph/></graphml>',
])("of several graphs the first is read, and a note says so: %s", (text) => {
  expect(readBrief(text)).toBe("a |");
  expect(readNetwork(text).notes.join()).toContain("Only the first was read");
});
