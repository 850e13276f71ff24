/** Which format a text is in, going by its content and then by its file's name. */
import { reject } from "../../model/errors.ts";
import type { NetworkFormat } from "./formats.ts";
import { graph6Variant } from "./graph6.ts";
import { Scanner } from "./scanner.ts";

/** Formats that are not read, and that would otherwise pass for a sheet. Each is matched at the start of a line. */
const FOREIGN: readonly [RegExp, string][] = [
  [/^\*(vertices|network)\b/im, "Pajek"],
  [/^%%?MatrixMarket/im, "Matrix Market"],
  [/^NFG 1 /m, "Gambit"],
  [/^p (edge|col|sp|max) +\d+ +\d+/m, "DIMACS"],
  [/^dl[ ,\n]+n ?= ?\d/im, "UCINET"],
  [/^nodedef>/im, "GDF"],
  [/^LEDA\.GRAPH/m, "LEDA"],
  [/^(graph|flowchart) (TD|TB|BT|LR|RL) *;?\n(?!\s*\{)/m, "Mermaid"],
  [/^(>>sparse6<<|:[?-~]{2,}$)/m, "sparse6"],
];

const BY_NAME: readonly [RegExp, NetworkFormat][] = [
  [/\.(dot|gv)$/, "dot"],
  [/\.(graphml|xml)$/, "graphml"],
  [/\.gml$/, "gml"],
  [/\.(g6|graph6)$/, "graph6"],
  [/\.(d6|digraph6)$/, "digraph6"],
  [/\.(edgelist|edges|el|ncol)$/, "edgelist"],
  [/\.adjlist$/, "adjlist"],
  [/\.(m|mat|matrix)$|matrix/, "matrix"],
  [/adj(acency)?[-_ ]?list/, "adjlist"],
  [/edge[-_ ]?list|(?<![a-z])(edges|links)(?![a-z])/, "edgelist"],
];

export function formatByName(filename: string): NetworkFormat | undefined {
  const name = filename.slice(Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1).toLowerCase();
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

function startsAsDot(text: string): boolean {
  const scanner = new Scanner(text);
  scanner.take(/strict\b/iy);
  const word = scanner.take(/(di)?graph\b/iy)?.toLowerCase();
  // In an edge list, an agent called graph may be followed by NetworkX's {'weight': 1}.
  if (!word || /^.*\{('.*)?\} *\n\s*[^\s#/]/.test(text.slice(scanner.offset, scanner.offset + 500))) return false;
  scanner.take(/"(?:[^"\\]|\\.){0,1000}"|[^\s{"]+/y);
  return scanner.next === "{" || (word === "digraph" && /->|[{}]/.test(text));
}

function startsAsGml(text: string): boolean {
  const scanner = new Scanner(text);
  for (let entries = 0; entries < 20; entries++) {
    const key = scanner.take(/[A-Za-z_]\w*/y);
    if (key?.toLowerCase() === "graph" && scanner.next === "[") return true;
    if (!key || !scanner.take(/"[^"]*"|[^\s[\]"]+/y)) return false;
  }
  return false;
}

/** The format that a text declares by how it starts. Both kinds of JSON give "json", and a sheet gives nothing. */
export function formatByContent(text: string): NetworkFormat | undefined {
  const scanner = new Scanner(text);
  if (scanner.take(/<[?!]|<[\w:]*(graphml|gexf|html|svg)|<\w+ xmlns/iy)) return "graphml";
  if (startsAsDot(text)) return "dot";
  if (startsAsGml(text)) return "gml";
  const variant = text.trim() === "{}" ? undefined : graph6Variant(text);
  if (variant) return variant;
  if (scanner.take(/\{|\[\s*\{/y)) return "json";
  const foreign = FOREIGN.find(([pattern]) => pattern.test(text.slice(0, 4000)));
  if (foreign) reject("", `This is a ${foreign[1]} file, which Sightline does not read. Save it as GraphML or GML.`);
  return undefined;
}
