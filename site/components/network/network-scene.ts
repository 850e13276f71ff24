/** What a drawing of a network holds, and where. */
import { listAgents, plural } from "../../../src/formats/display.ts";
import { classIndices, countLinks, type Network, observedAgents } from "../../../src/model/network.ts";
import { textWidth } from "../chart/figure.tsx";
import { className } from "../chart/marks.tsx";
import type { End } from "./arrow.tsx";
import { circleLayout, type Frame, fitPoints, layout, type Point } from "./layout.ts";

export interface Vertex {
  /** Its class. */
  readonly index: number;
  readonly name: string;
  /** Under a class's name: its size. */
  readonly detail?: string;
  readonly title: string;
  /** The other vertices that it observes. */
  readonly observed: readonly number[];
  readonly loop?: boolean;
}

export const WIDTH = 360;

export function agentVertices(network: Network): Vertex[] {
  const classes = classIndices(network);
  return observedAgents(network).map((observed, at) => {
    const name = network.agents[at];
    return { index: classes[at], name, title: `Agent ${name}, in class ${className(classes[at])}`, observed };
  });
}

export function classVertices({ agents, classes }: Network): Vertex[] {
  return classes.map(({ members, observes }, index) => ({
    index,
    name: className(index),
    detail: `×${members.length.toLocaleString("en-US")}`,
    title: `Class ${className(index)}: ${listAgents(members.map((agent) => agents[agent]))}`,
    observed: observes.filter((other) => other !== index),
    loop: members.length > 1 && observes.includes(index),
  }));
}

export function describeScene(network: Network, vertices: readonly Vertex[]): string {
  const size = `A network of ${plural(network.agents.length, "agent")} in ${plural(network.classes.length, "class", "classes")}`;
  if (vertices.length > 8) return `${size}, with ${plural(countLinks(network), "link")}.`;
  const sights = vertices.map(({ name, observed, loop }) => {
    const seen = [...(loop ? ["its own members"] : []), ...observed.map((at) => vertices[at].name)];
    return `${name} observes ${seen.join(", ") || "no other"}`;
  });
  return `${size}. ${sights.join("; ")}.`;
}

/** The frame and the vertices' places and size. Long names and loops need a wider margin. */
export function arrange(
  vertices: readonly Vertex[],
  thumbnail: boolean,
  positions?: readonly Point[],
): { frame: Frame; ends: End[] } {
  const count = vertices.length;
  const classes = vertices[0].detail !== undefined;
  const radius = thumbnail
    ? Math.max(1, Math.min(9, 17 / Math.sqrt(count), 60 / count))
    : Math.max(count <= 40 ? 9 : 1, Math.min(classes ? 27 : 17, 270 / count, 150 / Math.sqrt(count)));
  const extra = vertices.some(({ loop }) => loop)
    ? 28
    : vertices.some(({ name }) => !fitsInside(name, radius))
      ? 22
      : 4;
  const margin = thumbnail ? 1.3 * radius + 2 : 1.25 * radius + extra;
  const height = thumbnail ? 100 : count <= 2 && !positions ? 2 * margin + 30 : count > 8 ? 330 : 260;
  const frame = { width: thumbnail ? 100 : WIDTH, height, margin };
  const points = positions
    ? fitPoints(positions, frame)
    : thumbnail && count <= 7
      ? circleLayout(count, frame)
      : layout(
          vertices.map(({ observed }) => observed),
          frame,
          radius,
        );
  const pull = count === 2 && !thumbnail && !positions ? 0.7 : 1;
  return {
    frame,
    ends: points.map(({ x, y }, at) => ({
      x: frame.width / 2 + pull * (x - frame.width / 2),
      y,
      radius,
      index: vertices[at].index,
    })),
  };
}

export const fontSize = (radius: number): number => Math.min(14, Math.round(0.55 * radius + 5));

export const fitsInside = (name: string, radius: number): boolean => textWidth(name, fontSize(radius)) <= 1.8 * radius;
