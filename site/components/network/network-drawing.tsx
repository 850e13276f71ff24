import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { plural } from "../../../src/formats/display.ts";
import { countLinks, type Network } from "../../../src/model/network.ts";
import { type LegendEntry, layOutLegend } from "../chart/chart-legend.tsx";
import { Figure, type FigureOptions } from "../chart/figure.tsx";
import { ClassNode, classColor, className, classShape, short } from "../chart/marks.tsx";
import { Loop } from "./arrow.tsx";
import type { Point } from "./layout.ts";
import { Label, type LinkStyler, Links } from "./network-parts.tsx";
import { agentVertices, arrange, classVertices, describeScene, WIDTH } from "./network-scene.ts";

export interface NetworkDrawingProps extends FigureOptions {
  /** Each class is drawn with a mark of its own. See networks.ts. */
  readonly network: Network;
  /** A place for each agent, in any units. They are scaled to fit. */
  readonly positions?: readonly Point[];
  readonly linkStyle?: LinkStyler;
  /** Takes the place of the legend of classes. */
  readonly legend?: readonly LegendEntry[];
  /** One vertex for each class. Left out, this is done when there are too many agents or links to read. */
  readonly asClasses?: boolean;
  /** A small square without labels or caption, in which a plain line runs both ways. It fills the width of its parent. */
  readonly thumbnail?: boolean;
  /** What the drawing shows, for those who cannot see it. Left out, it says who observes whom. */
  readonly title?: string;
}

/** Past this many vertices or links a drawing is a blot, and words take its place. */
const MOST_DRAWN = 2500;

/** The most classes that the legend names. */
const MOST_NAMED = 12;

/** Whether a network is clearer with one vertex for each class. */
export function suitsClasses(network: Network): boolean {
  const [agents, classes] = [network.agents.length, network.classes.length];
  return classes < agents && (agents > 30 || (agents > 8 && 2 * classes <= agents && countLinks(network) > 4 * agents));
}

/**
 * Who observes whom, with a colour and a shape for each class. It needs no script, so it can be rendered at build time.
 *
 * @example
 * <NetworkDrawing network={networkOfSpec({ type: "ring", agents: 8 })} filename="ring" />
 */
export function NetworkDrawing(props: NetworkDrawingProps): JSX.Element {
  const { network, positions, linkStyle, thumbnail = false, caption, filename } = props;
  const asClasses =
    props.asClasses ?? (!positions && !(linkStyle && network.agents.length <= 30) && suitsClasses(network));
  const drawing = useMemo(() => {
    const links = asClasses
      ? network.classes.reduce((sum, { observes }) => sum + observes.length, 0)
      : countLinks(network);
    if (Math.max(links, (asClasses ? network.classes : network.agents).length) > MOST_DRAWN) return null;
    const vertices = asClasses ? classVertices(network) : agentVertices(network);
    return { vertices, ...arrange(vertices, thumbnail, asClasses ? undefined : positions) };
  }, [network, asClasses, thumbnail, positions]);
  if (!drawing) {
    return (
      <p class="muted">
        {plural(network.agents.length, "agent")} with {plural(countLinks(network), "link")} are too many to draw.
      </p>
    );
  }

  const { vertices, frame, ends } = drawing;
  const { radius } = ends[0];
  const head = thumbnail ? Math.max(3.5, Math.min(9, 1.15 * radius)) : Math.max(4, Math.min(10, 0.4 * radius + 3));
  const title = props.title ?? describeScene(network, vertices);
  const links = (
    <Links
      plain={thumbnail}
      vertices={vertices}
      ends={ends}
      head={head}
      linkStyle={asClasses ? undefined : linkStyle}
    />
  );
  if (thumbnail) {
    return (
      <svg class="thumbnail" viewBox="0 0 100 100" role="img" aria-label={title}>
        {links}
        {ends.map(({ x, y, index }, at) => (
          <circle key={at} cx={short(x)} cy={short(y)} r={short(0.9 * radius)} fill={classColor(index)} />
        ))}
      </svg>
    );
  }

  const outwards = ({ x, y }: Point): number =>
    ends.length <= 2 ? -Math.PI / 2 : Math.atan2(y - frame.height / 2, x - WIDTH / 2);
  const named = asClasses || network.classes.length === 1 || network.classes.length > MOST_NAMED ? [] : network.classes;
  const legend = layOutLegend(
    props.legend ??
      named.map((_, index) => ({
        label: className(index),
        sample: <path d={classShape(index, 18, 0, 4.5)} fill={classColor(index)} />,
      })),
    WIDTH,
    true,
  );
  const key = asClasses
    ? "Each shape is a class of similar agents. An arrow points from a class to one that it observes; a loop says that its members observe each other."
    : "An arrow points from an agent to one that it observes. Agents of one colour and shape are a class.";
  return (
    <Figure
      title="the network"
      filename={filename}
      caption={
        <>
          {caption} {key}
        </>
      }
    >
      <svg
        class="network"
        viewBox={`0 0 ${WIDTH} ${short(frame.height + legend.height)}`}
        role="img"
        aria-label={title}
        data-pagefind-ignore
      >
        {links}
        {vertices.map((vertex, at) => (
          <g key={at} fill="var(--ink)" text-anchor="middle">
            <title>{vertex.title}</title>
            {vertex.loop && <Loop on={ends[at]} angle={outwards(ends[at])} head={head} />}
            <ClassNode {...ends[at]} />
            {radius >= 9 && <Label vertex={vertex} end={ends[at]} above={ends[at].y < frame.height / 2 - 1} />}
          </g>
        ))}
        <g transform={`translate(0 ${short(frame.height + 2)})`}>{legend.drawing}</g>
      </svg>
    </Figure>
  );
}
