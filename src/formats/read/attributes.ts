/** What the attributes of a link say about it, in any format that has them. */
import { quote } from "../../model/errors.ts";
import type { NetworkBuilder } from "./builder.ts";
import { warning } from "./notes.ts";
import { ABSENCE, type Course, directionUnder, PRESENCE, plain, truthOf } from "./words.ts";

/** The link's course, if an attribute states one. The attributes that state none are recorded as ignored. */
export function statedCourse(builder: NetworkBuilder, attributes: Iterable<[string, unknown]>): Course | undefined {
  let course: Course | undefined;
  for (const [title, raw] of attributes) {
    const value = typeof raw === "object" ? "" : String(raw).trim();
    // Most attributes are weights, and a number other than 0 and 1 states nothing.
    if (Number(value) > 0 && Number(value) !== 1) {
      builder.ignore(title);
      continue;
    }
    const key = plain(title);
    const isFlag = typeof raw === "boolean" || /^(true|false|yes|no)$/i.test(value);
    const truth = /^[01]$/.test(value) && !/^(edge|link|stat)/.test(key) ? value === "1" : truthOf(value);
    const direction = directionUnder(title)?.(value);
    if (direction) {
      builder.notes.add(`Followed the attribute ${quote(title)}, which says which way a link runs.`);
      course ??= direction;
    } else if (PRESENCE.test(key) ? truth === false : ABSENCE.test(key) && truth) {
      builder.notes.add(warning(`Left out the links whose attribute ${quote(title)} says that they are not there.`));
      course = "absent";
    } else if (/^(weight|value)$/.test(key) && (truth === false || (value !== "" && Number(value) === 0))) {
      builder.notes.add(
        warning(`Links whose ${quote(title)} is ${value} count like others. Remove any that are not there.`),
      );
    } else if (isFlag && !truth && key !== "selected") {
      builder.notes.add(warning(`Ignored the attribute ${quote(title)}, which is false for some links.`));
    } else builder.ignore(title);
  }
  return course;
}

/** The course of a link that is drawn with or without a head at each end. A bare line runs both ways. */
export const drawnCourse = (atSource: boolean, atTarget: boolean): Course =>
  atSource === atTarget ? "both" : atTarget ? "forward" : "back";

export const ARROWHEADS = "Followed the arrowheads: a line with two, or with none, runs both ways.";
