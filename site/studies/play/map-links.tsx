import type { JSX } from "preact";
import { Arrow } from "../../components/network/arrow.tsx";
import { inRange, type Link, observes, type Scene, sensorName, withCuts } from "./scene.ts";

interface LinksProps {
  readonly scene: Scene;
  readonly onChange: (scene: Scene) => void;
}

/** Two sensors in range of each other. A click cuts both ways, or mends what is cut. */
function Pair({ scene, onChange, link: [a, b] }: LinksProps & { readonly link: Link }): JSX.Element {
  const ways: Link[] = [
    [a, b],
    [b, a],
  ];
  const live = ways.filter((link) => observes(scene, link));
  const [from, to] = (live[0] ?? ways[0]).map((sensor) => ({ ...scene.sensors[sensor], index: 0, radius: 15 }));
  const line = `M${from.x} ${from.y}L${to.x} ${to.y}`;
  const whole = live.length === 2;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the table of links does the same by keyboard
    <g class={live.length > 0 ? "map-link" : "map-link cut"} onClick={() => onChange(withCuts(scene, ways, whole))}>
      <title>{`${whole ? "Cut" : "Mend"} the link between ${sensorName(a)} and ${sensorName(b)}`}</title>
      <path class="reach" d={line} />
      {live.length === 1 ? <Arrow from={from} to={to} head={10} color="var(--ink)" /> : <path class="wire" d={line} />}
    </g>
  );
}

export function MapLinks(props: LinksProps): JSX.Element {
  const { scene } = props;
  const pairs = scene.sensors.flatMap((_, b) => scene.sensors.slice(0, b).map((_, a): Link => [a, b]));
  return (
    <g>
      {pairs
        .filter((link) => inRange(scene, link))
        .map((link) => (
          <Pair key={link.join()} {...props} link={link} />
        ))}
    </g>
  );
}
