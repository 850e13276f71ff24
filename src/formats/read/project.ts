/** From longitudes and latitudes to metres on the plane that touches the WGS 84 ellipsoid at their centre. */
import { formatCount, reject } from "../../model/errors.ts";
import { type NoteList, warning } from "./notes.ts";

export type Coordinates = readonly [number, number];

const RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const DEGREE = Math.PI / 180;
/** Within this many metres of the centre, no distance shrinks by more than 5%. */
const FARTHEST = 2_000_000;

/** The unit vector that points up. */
const upAt = ([longitude, latitude]: Coordinates): number[] => [
  Math.cos(latitude * DEGREE) * Math.cos(longitude * DEGREE),
  Math.cos(latitude * DEGREE) * Math.sin(longitude * DEGREE),
  Math.sin(latitude * DEGREE),
];

/** The place on the ellipsoid, in metres from the Earth's centre. */
function placeOf(point: Coordinates): number[] {
  const [x, y, z] = upAt(point);
  const normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * z * z);
  return [normal * x, normal * y, normal * (1 - ECCENTRICITY_SQUARED) * z];
}

const dot = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Each [longitude, latitude] as [east, north] of the centre, to the millimetre. */
export function project(points: readonly Coordinates[], notes: NoteList): Coordinates[] {
  const [x, y, z] = points.map(upAt).reduce((sum, up) => sum.map((part, at) => part + up[at]));
  const centre: Coordinates = [Math.atan2(y, x) / DEGREE, Math.atan2(z, Math.hypot(x, y)) / DEGREE];
  const [origin, east, north] = [placeOf(centre), upAt([centre[0] + 90, 0]), upAt([centre[0], centre[1] + 90])];
  const offsets = points.map((point) => placeOf(point).map((part, at) => part - origin[at]));
  const farthest = offsets.reduce((most, offset) => Math.max(most, Math.hypot(...offset)), 0);
  if (farthest > FARTHEST) {
    const size = `up to ${formatCount(farthest / 1000)} km from their centre`;
    reject("", `The positions lie ${size}, which is too far for a flat map. Give x and y in a projection of your own.`);
  }
  const shrinkage = (farthest / RADIUS) ** 2 / 2;
  const place = `latitude ${centre[1].toFixed(4)}, longitude ${centre[0].toFixed(4)}`;
  const error =
    shrinkage > 1e-4 ? ` On this flat map, distances are up to ${(100 * shrinkage).toPrecision(2)}% too short.` : "";
  notes.add(warning(`Projected the degrees to metres east and north of ${place}, so ranges are in metres.${error}`));
  const rounded = (metres: number): number => Math.round(1000 * metres) / 1000 + 0;
  return offsets.map((offset) => [rounded(dot(offset, east)), rounded(dot(offset, north))]);
}
