/** The network that is being edited, with its drawing. */
import type { Fault } from "../../../src/model/errors.ts";
import type { FamilySpec } from "../../../src/model/families.ts";
import { buildNetwork } from "../../../src/model/network.ts";
import { type NetworkSpec, networkSchema } from "../../../src/model/request.ts";
import type { LinkState } from "../../client/link.ts";
import { circleLayout, type Point } from "../../components/network/layout.ts";
import { suitsClasses } from "../../components/network/network-drawing.tsx";
import { networkOfSpec } from "../../components/network/networks.ts";
import { attempt, readForm, type Texts, textsOf } from "../../components/problem-form/fields.ts";
import { arrange, type Level, type Sketch, specOf, verticesOf } from "./sketch.ts";

export interface FamilyForm {
  readonly type: FamilySpec["type"];
  readonly texts: Texts;
}

export interface NetworkDraft {
  /** As it came, until the drawing is edited: `ring:8` stays `ring:8`. Null while there are no agents. */
  readonly spec: NetworkSpec | null;
  /** Null if the network is too large to draw. */
  readonly sketch: Sketch | null;
  /** The sizes as typed, while the network is a family. If they cannot be read, `spec` has the last that could. */
  readonly family: FamilyForm | null;
  /** How its file was read. */
  readonly notes?: readonly string[];
}

const FAMILY_TEXTS: Texts = { agents: "6", rows: "3", columns: "3", affected: "2" };

/** Draws a network. `positions` are used if there is one for each agent or for each class, and so decide the level. */
export function draftNetwork(spec: NetworkSpec, positions?: LinkState["positions"]): NetworkDraft {
  const points = positions?.map(([x, y]) => ({ x, y }));
  const network = networkOfSpec(spec);
  // Classes hide the names, which is worth it only if they are far fewer than the agents.
  const asClasses =
    spec.type === "classes" || (suitsClasses(network) && 2 * network.classes.length <= network.agents.length);
  const levels: Level[] = asClasses ? ["classes", "agents"] : ["agents", "classes"];
  const choices = levels.flatMap((level) => {
    const vertices = verticesOf(spec, network, level);
    return vertices ? [{ level, vertices, points: vertices.length === points?.length ? points : undefined }] : [];
  });
  const choice = choices.find((one) => one.points) ?? choices.at(0);
  const isFamily = spec.type !== "graph" && spec.type !== "classes" && spec.type !== "positions";
  return {
    spec,
    sketch: choice ? arrange(choice.level, choice.vertices, choice.points ?? familyPoints(spec, choice.level)) : null,
    family: isFamily ? { type: spec.type, texts: { ...FAMILY_TEXTS, ...textsOf(spec) } } : null,
  };
}

/** Rings and grids have shapes of their own, which a layout by forces can turn and twist. */
function familyPoints(spec: NetworkSpec, level: Level): Point[] | undefined {
  if (level !== "agents") return undefined;
  if (spec.type === "ring") return circleLayout(spec.agents, { width: 340, height: 340, margin: 0 });
  if (spec.type !== "grid") return undefined;
  const { rows, columns } = spec;
  return Array.from({ length: rows * columns }, (_, at) => ({
    x: 130 * (at % columns),
    y: 130 * Math.floor(at / columns),
  }));
}

export const draftSketch = (sketch: Sketch): NetworkDraft => ({ spec: specOf(sketch), sketch, family: null });

/** The family that a form describes, or null after adding its faults to `faults`. */
export function readFamily(form: FamilyForm, faults: Fault[]): NetworkSpec | null {
  return attempt(faults, () => {
    const spec = readForm("network", networkSchema, form);
    buildNetwork(spec);
    return spec;
  });
}

/** Chooses a family, or changes some of its sizes. */
export function withFamily(draft: NetworkDraft, type: FamilyForm["type"], typed: Texts = {}): NetworkDraft {
  const family = { type, texts: { ...(draft.family?.texts ?? FAMILY_TEXTS), ...typed } };
  const spec = readFamily(family, []);
  return { ...(spec ? draftNetwork(spec) : draft), family };
}

/** The same network, drawn by agents or by classes. Unchanged if it has too many of them. */
export function atLevel(draft: NetworkDraft, level: Level): NetworkDraft {
  const { spec, sketch } = draft;
  const vertices = spec ? verticesOf(spec, networkOfSpec(spec), level) : [];
  if (!vertices || level === sketch?.level) return draft;
  return { ...draft, sketch: arrange(level, vertices, spec ? familyPoints(spec, level) : undefined) };
}
