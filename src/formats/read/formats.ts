export const NETWORK_FORMATS = [
  "edgelist",
  "adjlist",
  "matrix",
  "node-link",
  "dot",
  "graphml",
  "gml",
  "graph6",
  "digraph6",
  "json",
] as const;

export type NetworkFormat = (typeof NETWORK_FORMATS)[number];

/** The formats that are rows of fields, and that the same text can often be read as. */
export type RowFormat = Extract<NetworkFormat, "edgelist" | "adjlist" | "matrix">;

export const isRowFormat = (format: NetworkFormat): format is RowFormat =>
  format === "edgelist" || format === "adjlist" || format === "matrix";

export const FORMAT_TITLES: Readonly<Record<NetworkFormat, string>> = {
  edgelist: "an edge list",
  adjlist: "an adjacency list",
  matrix: "an adjacency matrix",
  "node-link": "node-link JSON",
  dot: "DOT",
  graphml: "GraphML",
  gml: "GML",
  graph6: "graph6",
  digraph6: "digraph6",
  json: "Sightline's JSON",
};
