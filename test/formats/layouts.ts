/** A network written in each layout that is read: [the file, the options that say exactly what it is]. */
import { escapeXml, workbook } from "./workbook.ts";

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
const field = (value) => (/^[\p{L}\p{N}_./-]*$/u.test(value) ? value : quoted(value));
const csvField = (value) => (/[",;#%|{[]/.test(value) ? quoted(value) : value);
const lines = (rows) => `${rows.join("\n")}\n`;
const csv = (rows, separator = ",") => lines(rows.map((row) => row.map(String).map(csvField).join(separator)));
const spaced = (rows) => lines(rows.map((row) => row.map(String).map(field).join(" ")));
const python = (name) => (/^[1-9]\d*$/.test(name) ? name : name.includes("'") ? `"${name}"` : `'${name}'`);

export function layoutsOf({ agents, edges }) {
  const has = (u, v) => edges.some(([from, to]) => from === u && to === v);
  const seen = (u) => agents.filter((v) => has(u, v));
  const number = (u) => agents.indexOf(u) + 1;
  const loners = agents.filter((u) => !edges.flat().includes(u)).map((u) => [u]);
  const links = (write) => [...edges.map(write), ...loners];
  const weight = (at) => [2, 0.5, 1, 3, 0.25][at % 5];
  const pairs = (write) => agents.flatMap((u) => agents.map((v) => [u, v, write(has(u, v))]));
  const once = edges.filter(([u, v]) => !has(v, u) || number(u) < number(v));
  const block = (write) => agents.map((u) => agents.map((v) => write(has(u, v), u, v)));
  const labelled = (corner, write) => [[corner, ...agents], ...block(write).map((row, at) => [agents[at], ...row])];
  const markdown = ([top, ...rows]) =>
    lines(
      [top, top.map(() => "---"), ...rows].map(
        (row) => `| ${row.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`,
      ),
    );
  const xml = (tag, attributes) =>
    `<${tag} ${Object.entries(attributes)
      .map(([key, value]) => `${key}="${escapeXml(String(value))}"`)
      .join(" ")}/>`;
  const [bare, headed] = [false, true].map((header) => ({ format: "edgelist", header }));
  const [adjlist, matrix] = [{ format: "adjlist", header: false }, { format: "matrix" }];
  const numbered = { format: "matrix", header: false, numbered: true };
  const records = edges.map(([source, target]) => ({ source, target }));
  const byAgent = (write) => Object.fromEntries(agents.map((u) => [u, write(seen(u))]));
  return {
    "links between spaces": [spaced(links((edge) => edge)), bare],
    "links between commas": [csv(links((edge) => edge)), bare],
    "links with weights": [spaced(links((edge, at) => [...edge, weight(at)])), bare],
    "links with whole weights": [csv(links((edge, at) => [...edge, 1 + (at % 3)])), bare],
    "links with fractions": [
      csv(
        links((edge, at) => [...edge, `1/${2 + at}`]),
        ";",
      ),
      bare,
    ],
    "NetworkX's links": [
      lines(links((edge) => edge).map((row) => row.map(field).join(" ") + (row.length > 1 ? " {'weight': 2}" : ""))),
      bare,
    ],
    "a known header": [csv([["source", "target"], ...links((edge) => edge)], "\t"), headed],
    "a header the other way round": [
      csv([["to", "from"], ...edges.map(([u, v]) => [v, u]), ...loners.map(([u]) => ["", u])]),
      headed,
    ],
    "an unknown header": [csv([["tx", "rx"], ...links((edge) => edge)]), headed],
    "an index": [csv([["", "source", "target"], ...links((edge) => edge).map((row, at) => [at, ...row])]), headed],
    "a relation between": [
      csv([["who", "verb", "what"], ...links(([u, v]) => [u, "likes", v])]),
      { ...headed, columns: [1, 3] },
    ],
    "every pair, true or false": [
      csv([["source", "target", "connected"], ...pairs((link) => (link ? "True" : "False"))]),
      headed,
    ],
    "every pair, 0 or 1": [csv([["from", "to", "value"], ...pairs(Number)]), headed],
    "a column for both ways": [
      csv([
        ["source", "target", "bidirectional"],
        ...once.map(([u, v]) => [u, v, has(v, u) ? "yes" : "no"]),
        ...loners,
      ]),
      headed,
    ],
    "links in Markdown": [markdown([["source", "target"], ...links((edge) => edge)]), headed],
    "links in a workbook": [workbook({ Links: [["source", "target"], ...links((edge) => edge)] }), headed],
    records: [JSON.stringify([...records, ...loners.map(([source]) => ({ source, target: null }))]), headed],
    "an adjacency list": [spaced(agents.map((u) => [u, ...seen(u)])), adjlist],
    "an adjacency list between commas": [csv(agents.map((u) => [u, ...seen(u)])), adjlist],
    "a list in a field": [
      csv([["agent", "observes"], ...agents.map((u) => [u, `[${seen(u).map(python).join(", ")}]`])]),
      headed,
    ],
    "a dict of lists": [JSON.stringify(byAgent((list) => list)), adjlist],
    "a dict of dicts": [JSON.stringify(byAgent((list) => Object.fromEntries(list.map((v) => [v, {}])))), adjlist],
    arrows: [
      lines([
        ...once.map(([u, v]) => `${field(u)} ${has(v, u) ? "<->" : "->"} ${field(v)}`),
        ...loners.flat().map(field),
      ]),
      { format: "arrows", header: false },
    ],
    SIF: [
      csv(
        links(([u, v]) => [u, "pp", v]),
        "\t",
      ),
      { format: "sif", header: false },
    ],
    "a bare matrix": [spaced(block(Number)), numbered],
    "a matrix of fractions": [
      spaced(block((link, u, v) => (link || u === v ? `1/${seen(u).length + 1}` : 0))),
      numbered,
    ],
    "a Laplacian": [csv(block((link, u, v) => (u === v ? seen(u).length : -link))), numbered],
    "a labelled matrix": [csv(labelled("", Number)), matrix],
    "a matrix of truth values": [
      csv(
        labelled("", (link) => (link ? "TRUE" : "FALSE")),
        ";",
      ),
      matrix,
    ],
    "a matrix in Markdown": [markdown(labelled("", Number)), matrix],
    "a matrix in a workbook": [workbook({ Sheet1: labelled("", Boolean) }), matrix],
    "Matrix Market": [
      lines([
        "%%MatrixMarket matrix coordinate pattern general",
        `${agents.length} ${agents.length} ${edges.length}`,
        ...edges.map((edge) => edge.map(number).join(" ")),
      ]),
      { format: "matrix-market", numbered: true },
    ],
    Pajek: [
      lines([
        `*Vertices ${agents.length}`,
        ...agents.map((u) => `${number(u)} "${escapeXml(u)}"`),
        ...once.flatMap(([u, v]) => [has(v, u) ? "*Edges" : "*Arcs", `${number(u)} ${number(v)}`]),
      ]),
      { format: "pajek" },
    ],
    GEXF: [
      `<gexf><graph defaultedgetype="directed"><nodes>${agents.map((label) => xml("node", { id: number(label), label })).join("")}</nodes><edges>${once.map(([u, v]) => xml("edge", { source: number(u), target: number(v), type: has(v, u) ? "mutual" : "directed" })).join("")}</edges></graph></gexf>`,
      { format: "gexf" },
    ],
    GraphML: [
      `<graphml><graph edgedefault="directed">${agents.map((id) => xml("node", { id })).join("")}${records.map((edge) => xml("edge", edge)).join("")}</graph></graphml>`,
      { format: "graphml" },
    ],
    GML: [
      `graph [ directed 1 ${agents.map((u) => `node [ id ${number(u)} label "${escapeXml(u)}" ]`).join(" ")} ${edges.map(([u, v]) => `edge [ source ${number(u)} target ${number(v)} ]`).join(" ")} ]`,
      { format: "gml" },
    ],
    DOT: [
      `digraph { ${[...agents.map((u) => [u]), ...edges].map((ends) => ends.map((u) => JSON.stringify(u)).join(" -> ")).join("; ")} }`,
      { format: "dot" },
    ],
    "Cytoscape's JSON": [
      JSON.stringify({
        directed: true,
        elements: { nodes: agents.map((id) => ({ data: { id } })), edges: records.map((data) => ({ data })) },
      }),
      { format: "node-link" },
    ],
    "NetworkX's adjacency JSON": [
      JSON.stringify({
        directed: true,
        nodes: agents.map((id) => ({ id })),
        adjacency: agents.map((u) => seen(u).map((id) => ({ id }))),
      }),
      { format: "node-link" },
    ],
  };
}

const NAMINGS = [
  "1 2 3 4 5 6 7",
  "0 1 2 3 4 5 6",
  "101 7 42 305 12 9 88",
  "a b c d e f g",
  "x y z u v w t",
  "base north south scout relay tower rover",
  "UAV_1 UAV_2 UAV_3 UAV_10 UAV_11 Ground_station Base",
  "Zoë 李 Мария مريم 🤖 O'Neil Jean-Luc",
  'Lee,_Ann say_"hi" a;b R&D <b> C# 50%',
  "start end node agent parent sink hub",
  "10.0.0.1 10.0.0.2 1.5 2.5 1e3 007 -4",
].map((names) => names.split(" ").map((name) => name.replace("_", " ")));

/** A network of 2 to 7 agents with at least one link, its names and links in a random order. */
export function randomNetwork(random) {
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const names = NAMINGS[Math.floor(random() * NAMINGS.length)].slice(0, 2 + Math.floor(random() * 6));
  const agents = random() < 0.5 ? names : shuffled(names);
  const density = 0.1 + 0.7 * random();
  const all = agents.flatMap((u) => agents.filter((v) => v !== u).map((v) => [u, v]));
  const edges = all.filter(() => random() < density);
  return edges.length > 0 ? { agents, edges: random() < 0.5 ? edges : shuffled(edges) } : randomNetwork(random);
}
