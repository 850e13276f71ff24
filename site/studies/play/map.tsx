import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../../../src/formats/display.ts";
import type { Point } from "../../components/network/layout.ts";
import { MapLinks } from "./map-links.tsx";
import { MapSensor } from "./map-sensor.tsx";
import { percent } from "./run.ts";
import { choicesOf, distance, MAP, type Scene, type Target } from "./scene.ts";

interface MapProps {
  readonly title: string;
  readonly scene: Scene;
  /** The target that each sensor watches, unless none is within its range. */
  readonly watched: readonly (number | undefined)[];
  readonly mover?: number;
  readonly onChange: (scene: Scene) => void;
}

const radiusOf = ({ value }: Target): number => 8 + 1.3 * value;

/** A triangle from a sensor to the width of its target. It is placed by a matrix, so that it swings the short way. */
function Beam({ from, to }: { readonly from: Point; readonly to: Target }): JSX.Element {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const spread = radiusOf(to) / (distance(from, to) || 1);
  const matrix = [x, y, -y * spread, x * spread, from.x, from.y].map((entry) => entry.toFixed(2));
  return <path class="map-beam" d="M0 0L1 -1V1z" style={{ transform: `matrix(${matrix.join()})` }} />;
}

/** Its ring is as full as the chance that it is detected. */
function MapTarget({ target, watchers, chance }: { target: Target; watchers: number; chance: number }): JSX.Element {
  const radius = radiusOf(target);
  return (
    <g class={watchers > 0 ? "map-target watched" : "map-target"} transform={`translate(${target.x} ${target.y})`}>
      <title>{`A target worth ${target.value}. With ${plural(watchers, "sensor")} on it, the chance of detection is ${percent(chance)}.`}</title>
      <circle r={radius} />
      <circle class="chance" r={radius} pathLength={1} style={{ strokeDasharray: `${chance} 1` }} />
      <text y="4.4">{target.value}</text>
    </g>
  );
}

/** A sensor's radio range and sensing range, and the targets that it can choose from. */
function Ranges({ scene, place }: { readonly scene: Scene; readonly place: Point }): JSX.Element {
  const rays = choicesOf(scene, place).map(
    (at) => `M${place.x} ${place.y}L${scene.targets[at].x} ${scene.targets[at].y}`,
  );
  return (
    <g class="map-reach">
      <circle cx={place.x} cy={place.y} r={scene.range} />
      <circle class="sensing" cx={place.x} cy={place.y} r={scene.sensing} />
      <path d={rays.join("")} />
    </g>
  );
}

export function SensorMap({ title, scene, watched, mover, onChange }: MapProps): JSX.Element {
  const { sensors, targets, probability } = scene;
  const [attended, setAttended] = useState<number | null>(null);
  const seen = watched.map((target) => (target === undefined ? null : targets[target]));
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot stand in for an SVG
    <svg class="map" viewBox={`0 0 ${MAP.width} ${MAP.height}`} role="group" aria-label={title} data-pagefind-ignore>
      {attended !== null && <Ranges scene={scene} place={sensors[attended]} />}
      {seen.map((target, sensor) => target && <Beam key={sensor} from={sensors[sensor]} to={target} />)}
      <MapLinks scene={scene} onChange={onChange} />
      {targets.map((target, at) => {
        const watchers = watched.filter((other) => other === at).length;
        return <MapTarget key={at} target={target} watchers={watchers} chance={1 - (1 - probability) ** watchers} />;
      })}
      {sensors.map((place, sensor) => (
        <MapSensor
          key={sensor}
          sensor={sensor}
          place={place}
          activity={seen[sensor] ? `watching a target worth ${seen[sensor].value}` : "with no target in range"}
          moved={sensor === mover}
          onMove={(to) => onChange({ ...scene, sensors: sensors.with(sensor, to) })}
          onAttend={(now) => setAttended(now ? sensor : null)}
        />
      ))}
    </svg>
  );
}
