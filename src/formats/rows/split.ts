/** From text to a sheet. */
import { quote, reject } from "../../model/errors.ts";
import type { RowFormat } from "../read/formats.ts";
import { rejectLine } from "../read/place.ts";
import { findSeparator, SEPARATORS, splitFields } from "./fields.ts";
import { type Comment, cleanLines } from "./lines.ts";
import { literalSheet } from "./literal.ts";
import type { Row, Sheet } from "./sheet.ts";

/** The start of "a: b, c" in an adjacency list. */
const HEAD = /^([^:,;\t]+):(?= |\t|$)/;

/** Excel's first line that names the separator. */
const DECLARED = /^"?sep=([\t;,| ])"?\s*$/i;

function hintOf(comments: readonly Comment[]): RowFormat | undefined {
  // NetworkX dates its adjacency lists, and nothing else that it writes.
  if (comments.some(({ text }) => /^# GMT \w{3} \w{3} /.test(text))) return "adjlist";
  return comments.some(({ text }) => /^\W+(source|from\w*)[\s,;]+(target|to\w*)\b/i.test(text))
    ? "edgelist"
    : undefined;
}

/** If some names start with "#", a line that starts with one would be lost as a comment. */
function checkComments(comments: readonly Comment[], rows: readonly Row[]): void {
  for (const mark of ["#", "%"]) {
    const doubtful = comments.find(({ text }) => text[0] === mark && /^.[\p{L}\p{N}]/u.test(text));
    if (!doubtful || !rows.some(({ cells }) => cells.some((cell) => cell.startsWith(mark)))) continue;
    rejectLine(
      doubtful.line,
      `${quote(doubtful.text)} could be a comment, or start with an agent whose name begins with "${mark}". ` +
        `Put such a name in double quotes, or a space after the "${mark}" of a comment.`,
    );
  }
}

function splitHeaded(lines: readonly string[]): Row[] {
  const separator = [..."\t;,"].find((mark) => lines.some((line) => line.replace(HEAD, "").trim().includes(mark)));
  const headed = lines.map((line) =>
    line.replace(HEAD, (_, name) => `"${name.replaceAll('"', "")}"${separator ?? " "}`),
  );
  return splitFields(headed, separator ?? " ");
}

export function splitSheet(text: string): Sheet {
  const literal = literalSheet(text);
  if (literal) return literal;
  const { lines, comments, hadData, notes } = cleanLines(text);
  const hint = hintOf(comments);
  if (hint === "adjlist" && hadData)
    reject("", "This is a multiline adjacency list. Save it with write_adjlist instead.");
  const declared = DECLARED.exec(lines[0])?.[1];
  if (declared) lines[0] = "";
  const headed = lines.every((line) => line.trim() === "" || HEAD.test(line));
  const separator = declared ?? findSeparator(lines);
  const rows = headed ? splitHeaded(lines) : splitFields(lines, separator);
  if (rows.length === 0) reject("", "The file has only comments and blank lines.");
  checkComments(comments, rows);
  if (headed) return { rows, spaced: false, formats: ["adjlist"], hint: "adjlist", notes };
  return {
    rows,
    spaced: separator === " ",
    formats: hadData ? ["edgelist"] : ["edgelist", "adjlist", "matrix"],
    hint,
    notes: [`Fields are separated by ${SEPARATORS.get(separator)}.`, ...notes],
  };
}
