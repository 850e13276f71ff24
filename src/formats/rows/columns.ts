/** The further columns of an edge list. Each is followed, or reported, or the file is refused until the caller chooses. */
import { quote } from "../../model/errors.ts";
import { range } from "../../model/network.ts";
import { type NoteList, warning } from "../read/notes.ts";
import { firstFew, rejectLine } from "../read/place.ts";
import { ABSENCE, type Course, courseIn, directionUnder, PRESENCE, plain, truthOf, WEIGHT } from "../read/words.ts";
import type { LinkBody } from "./header.ts";
import { namesIn, overlap, type Row, weightIn, widest } from "./sheet.ts";

const MOST_COLUMNS = 200;

/** Whether a value says that a link is there: a word such as "yes", or a weight other than 0. */
function isThere(value: string): boolean | undefined {
  const weight = weightIn(value);
  if (!Number.isNaN(weight)) return weight !== 0;
  return /^(|NA|NaN)$/i.test(value) ? false : truthOf(value);
}

/** Whether the rows list every pair of agents, as a stacked matrix does, and so must say which pairs are links. */
function listsAllPairs({ rows, ends }: LinkBody): boolean {
  const [from, to] = ends.map((end) => namesIn(rows, end));
  if (from.size > 1 && to.size > 1 && rows.length === from.size * to.size && overlap(from, to)) return true;
  const { size } = new Set([...from, ...to]);
  return size > 2 && rows.length === size * (size - 1) && rows.every(({ cells }) => cells[ends[0]] !== cells[ends[1]]);
}

/** The column of weights, if it has a 0 that `followColumns` does not take for an absent link. */
export function zeroWeight(body: LinkBody): Row | undefined {
  const { header, rows, ends, chosen } = body;
  const column = header ? header.cells.findIndex((cell, at) => WEIGHT.test(plain(cell)) && !ends.includes(at)) : 2;
  const zero =
    ends.includes(column) || chosen?.[2] !== undefined
      ? undefined
      : rows.find(({ cells }) => weightIn(cells[column]) === 0);
  return zero && !listsAllPairs(body) ? zero : undefined;
}

/** How each row's link runs, going by the columns beside its two ends. */
export function followColumns(body: LinkBody, notes: NoteList): (row: Row) => Course {
  const { header, ends, chosen } = body;
  const rows = body.rows.filter(({ cells }) => cells[ends[1]]);
  const rules: ((row: Row) => Course | undefined)[] = [];
  const ignored: (string | number)[] = [];
  const others = range(Math.min(MOST_COLUMNS, Math.max(header?.cells.length ?? 0, widest(rows)))).filter(
    (at) => !ends.includes(at),
  );
  const allPairs = others.length > 0 && listsAllPairs({ ...body, rows });
  for (const column of others) {
    const title = header?.cells[column] ?? "";
    const [key, name] = [plain(title), title ? quote(title) : column + 1];
    const cellIn = ({ cells }: Row): string => cells[column] ?? "";
    const values = [...namesIn(rows, column)];
    const direction = directionUnder(title) ?? (values.length > 0 && values.every(courseIn) ? courseIn : undefined);
    const isWords = values.length > 0 && values.every((value) => truthOf(value) !== undefined);
    const isBits = values.length > 0 && values.every((value) => weightIn(value) === 0 || weightIn(value) === 1);
    const isFlag = (isWords || isBits) && column > Math.min(...ends);
    const isWeight = WEIGHT.test(key) || (!header && column === 2);
    const inverse = ABSENCE.test(key) && isFlag;
    const isAbsent = (row: Row): boolean => isThere(cellIn(row)) === inverse;
    const tellsPresence =
      column === chosen?.[2] ||
      inverse ||
      (PRESENCE.test(key) &&
        (isFlag || values.some((value) => truthOf(value) === false)) &&
        (isWords || !/^stat/.test(key))) ||
      (WEIGHT.test(key) && isWords) ||
      (allPairs &&
        (isWeight || PRESENCE.test(key) || (isFlag && others.length === 1)) &&
        values.length > 0 &&
        values.every((value) => isThere(value) !== undefined));

    if (direction && column !== chosen?.[2] && values.some(direction)) {
      const unknown = values.filter((value) => !direction(value)).map(quote);
      rules.push((row) => direction(cellIn(row)));
      notes.add(`Followed the column ${name}, which says which way each link runs.`);
      if (unknown.length > 0)
        notes.add(warning(`Took ${firstFew(unknown)} in the column ${name} for a link that runs one way.`));
    } else if (tellsPresence) {
      const odd = rows.find((row) => isThere(cellIn(row)) === undefined);
      if (odd)
        rejectLine(
          odd.line,
          `${quote(cellIn(odd))} in the column ${name} does not say whether the link is there. Write true or false.`,
        );
      rules.unshift((row) => (isAbsent(row) ? "absent" : undefined));
      const count = rows.filter(isAbsent).length;
      notes.add(
        count > 0
          ? warning(`Followed the column ${name}: ${count} of the ${rows.length} rows are not links.`)
          : `Followed the column ${name}: every row is a link.`,
      );
    } else if (
      isFlag &&
      isWords &&
      !chosen &&
      key !== "selected" &&
      rows.some((row) => truthOf(cellIn(row)) === false)
    ) {
      const pair = `${ends.map((end) => end + 1)}`;
      rejectLine(
        (rows.find((row) => truthOf(cellIn(row)) === false) as Row).line,
        `The column ${name} may say that this row is no link, or something else about it. ` +
          `Set the columns option to ${pair},${column + 1} to leave such rows out, or to ${pair} to keep them.`,
      );
    } else if (
      (isFlag && rows.some(isAbsent)) ||
      values.some((value) => truthOf(value) === false) ||
      (/^(dir|distance|dist)/.test(key) && (allPairs || key.startsWith("dir")))
    ) {
      notes.add(warning(`Ignored the column ${name}, so every row is a link from its first agent to its second.`));
    } else ignored.push(name);
  }
  if (ignored.length > 0) notes.add(`Ignored the column${ignored.length > 1 ? "s" : ""} ${firstFew(ignored)}.`);
  return (row) => rules.reduce<Course | undefined>((course, rule) => course ?? rule(row), undefined) ?? "forward";
}
