/** A network as it is drawn and edited: one vertex for each agent, or one for each class. */
import { classIndices, type Network, observedAgents, sortedSet } from "../../../src/model/network.ts";
import type { NetworkSpec } from "../../../src/model/request.ts";
import { layout, type Point } from "../../components/network/layout.ts";
import { type Box, boxAround } from "./camera.ts";

export type Level = "agents" | "classes";

export interface Vertex extends Point {
  readonly name: string;
  /** How many agents it stands for. */
  readonly size: number;
  /** Indices of vertices, ascending. Only a class lists itself, when its members observe each other. */
  readonly observes: readonly number[];
}

export interface Sketch {
  readonly level: Level;
  readonly vertices: readonly Vertex[];
  /** The part of the plane to show. Edits leave it alone, so that the picture keeps still under the pointer. */
  readonly view: Box;
}

/** More cannot be told apart in a drawing, and is twice the number of classes that can be solved. */
export const MOST_VERTICES = 60;

const FRAME = { width: 520, height: 340, margin: 0 };

export type Unplaced = Omit<Vertex, keyof Point>;

/** What one vertex is called in a sentence. */
export const nounOf = (level: Level): string => (level === "agents" ? "agent" : "class");

/** The name of a new vertex: 1, 2, 3 for agents, and A, B, … Z, AA for classes. */
export function defaultName(level: Level, index: number): string {
  if (level === "agents") return String(index + 1);
  return (index < 26 ? "" : defaultName(level, Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** The vertices of a network at one level, or null if they are too many. */
export function verticesOf(spec: NetworkSpec, network: Network, level: Level): Unplaced[] | null {
  if (level === "agents") {
    if (network.agents.length > MOST_VERTICES) return null;
    return observedAgents(network).map((observes, at) => ({ name: network.agents[at], size: 1, observes }));
  }
  if (spec.type === "classes" && spec.classes.length <= MOST_VERTICES) {
    const names = spec.classes.map(({ name }) => String(name));
    return spec.classes.map(({ size, observes }, at) => ({
      name: names[at],
      size,
      observes: sortedSet(observes.map((name) => names.indexOf(String(name)))),
    }));
  }
  if (network.classes.length > MOST_VERTICES) return null;
  return network.classes.map(({ members, observes }, at) => ({
    name: defaultName(level, at),
    size: members.length,
    observes,
  }));
}

/** Puts vertices at the given points, or lays them out. */
export function arrange(level: Level, unplaced: readonly Unplaced[], points?: readonly Point[]): Sketch {
  const links = unplaced.map(({ observes }, at) => observes.filter((other) => other !== at));
  const frame = unplaced.length <= 2 ? { ...FRAME, width: 260 } : FRAME;
  const places = points ?? layout(links, frame, 20);
  const vertices = unplaced.map((vertex, at) => ({
    ...vertex,
    x: Math.round(places[at].x),
    y: Math.round(places[at].y),
  }));
  return { level, vertices, view: boxAround(vertices) };
}

/** The network of a request, or null while nothing is drawn. */
export function specOf({ level, vertices }: Sketch): NetworkSpec | null {
  if (vertices.length === 0) return null;
  const seenBy = ({ observes }: Vertex): string[] => observes.map((at) => vertices[at].name);
  if (level === "classes") {
    return {
      type: "classes",
      classes: vertices.map((vertex) => ({ name: vertex.name, size: vertex.size, observes: seenBy(vertex) })),
    };
  }
  return {
    type: "graph",
    agents: vertices.map(({ name }) => name),
    edges: vertices.flatMap((vertex) => seenBy(vertex).map((name): [string, string] => [vertex.name, name])),
  };
}

export const observes = ({ vertices }: Sketch, from: number, to: number): boolean =>
  vertices[from].observes.includes(to);

/** For each vertex, its class in `network`. Two drawn classes are one there if their members are similar. */
export function classesOf({ level, vertices }: Sketch, network: Network | null): number[] {
  if (!network) return [];
  if (level === "classes" && vertices.length === network.classes.length) return [...vertices.keys()];
  const classes = classIndices(network);
  let agent = 0;
  return vertices.map(({ size }) => {
    agent += size;
    return classes[agent - 1];
  });
}
