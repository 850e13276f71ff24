/** The node-link JSON of NetworkX and D3. */
import { quote, reject } from "../../model/errors.ts";
import { checkLimit } from "../../model/limits.ts";
import { NetworkBuilder, NO_DIRECTION, UNDIRECTED } from "./builder.ts";
import { isObject, type JsonFile, type JsonObject } from "./json.ts";
import { rejectLine } from "./place.ts";

const NAME_KEYS = ["id", "key", "name", "label"];
const END_KEYS = [
  ["source", "from"],
  ["target", "to"],
];

/** One end of a link, as the file gives it. */
type End = unknown;

/** An id as a name. NetworkX writes a tuple, such as a grid's node, as a list. */
function nameOf(id: unknown, line: number): string {
  if (typeof id === "string") return id;
  if (typeof id === "number" && Math.abs(id) <= Number.MAX_SAFE_INTEGER) return String(id);
  if (Array.isArray(id)) return `(${id.map((part) => nameOf(part, line)).join(", ")})`;
  if (isObject(id) && "id" in id) return nameOf(id.id, line);
  return rejectLine(line, `${quote(id)} cannot name a node. Use a string, or a number of at most 15 digits.`);
}

function listsOf({ value }: JsonFile): { graph: JsonObject; nodes: unknown[]; links: unknown[] } {
  const keys = isObject(value) ? ["links", "edges"].filter((key) => key in value) : [];
  if (!isObject(value) || !Array.isArray(value.nodes) || keys.length === 0) {
    reject("", 'This JSON is not a network. It needs the lists "nodes" and "links" (or "edges"), or else a "type".');
  }
  if (keys.length > 1) reject("", 'The file has both "links" and "edges". Keep the one that holds the links.');
  const links = value[keys[0]];
  if (!Array.isArray(links)) reject(keys[0], `Expected a list, but got ${quote(links)}.`);
  return { graph: value, nodes: value.nodes, links };
}

function addNodes(builder: NetworkBuilder, nodes: readonly unknown[], { lineOf }: JsonFile): unknown[] {
  checkLimit("agents", nodes.length);
  const has = (key: string) => (node: unknown) => isObject(node) && key in node;
  const key = nodes.some(has("id")) ? "id" : NAME_KEYS.find((other) => nodes.every(has(other)));
  if (!key && nodes.some(isObject)) builder.notes.push("The nodes have no ids, so they are named by position, from 0.");
  return nodes.map((node, at) => {
    const line = lineOf(node);
    const id = isObject(node) ? (key ? node[key] : at) : node;
    if (id === undefined) rejectLine(line, `Node ${at + 1} of the list has no "id", though others have.`);
    const name = nameOf(id, line);
    if (builder.has(name)) rejectLine(line, `Two nodes are called ${quote(name)}. Give each an id of its own.`);
    builder.agent(name, line);
    if (isObject(node)) for (const other of Object.keys(node)) if (other !== key) builder.ignore(other);
    return id;
  });
}

function endsOf(builder: NetworkBuilder, link: unknown, at: number, line: number): End[] {
  if (Array.isArray(link) && link.length >= 2) return link.slice(0, 2);
  const keys = END_KEYS.map((choices) => choices.find((key) => isObject(link) && key in link));
  if (!isObject(link) || keys.includes(undefined)) {
    rejectLine(line, `Link ${at + 1} of the list needs a "source" and a "target".`);
  }
  for (const key of Object.keys(link)) if (!keys.includes(key)) builder.ignore(key);
  return keys.map((key) => link[key as string]);
}

/** Whether links count their way to nodes, as those of D3 3 and NetworkX 1 do. */
function byPosition(
  ends: readonly End[],
  ids: readonly unknown[],
  builder: NetworkBuilder,
  nodesHaveIds: boolean,
): boolean {
  if (!ends.every((end) => Number.isInteger(end) && (end as number) >= 0)) return false;
  const named = (end: End): boolean => builder.has(String(end));
  if (!ends.some(named)) return ends.some((end) => (end as number) < ids.length);
  const positional = ends.every((end) => (end as number) < ids.length);
  if (!positional || ends.every((end) => String(ids[end as number]) === String(end))) return false;
  if (nodesHaveIds && ids.every((id) => typeof id === "number")) return false;
  if (!ends.every(named)) return !nodesHaveIds;
  return reject(
    "",
    "The links' numbers can be read as the nodes' ids or as their positions in the list, and the two give different " +
      'networks. For ids, give each node an "id" of the same type as the links use. For positions, remove the ids.',
  );
}

export function readNodeLink(file: JsonFile): NetworkBuilder {
  const { graph, nodes, links } = listsOf(file);
  const { directed } = graph;
  if (directed !== undefined && typeof directed !== "boolean") {
    reject("directed", `Expected true or false, but got ${quote(directed)}.`);
  }
  const builder = new NetworkBuilder();
  if (!directed) builder.notes.push(directed === false ? UNDIRECTED : NO_DIRECTION);
  const ids = addNodes(builder, nodes, file);
  const ends = links.flatMap((link, at) => endsOf(builder, link, at, file.lineOf(link)));
  const positional = byPosition(ends, ids, builder, !isObject(nodes[0]) || "id" in nodes[0]);
  if (positional) builder.notes.push("The links give their nodes by position in the list, from 0.");
  links.forEach((link, at) => {
    const line = file.lineOf(link);
    const [from, to] = ends.slice(2 * at, 2 * at + 2).map((end) => {
      const name = positional ? builder.agents[end as number] : nameOf(end, line);
      if (builder.has(name)) return builder.agent(name, line);
      return rejectLine(line, `Link ${at + 1} of the list leads to ${quote(end)}, which is not among the nodes.`);
    });
    builder.link(from, to, directed === false);
  });
  return builder;
}
