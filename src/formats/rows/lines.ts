/** Takes out of a sheet's lines what is not a field: comments, and the data that NetworkX puts after an edge. */

import { quote } from "../../model/errors.ts";
import { checkEntries, FILE_LIMITS } from "../read/limits.ts";
import { onLines, rejectLine } from "../read/place.ts";

export interface Comment {
  readonly line: number;
  readonly text: string;
}

export interface Lines {
  /** Every line of the text. One that holds no fields is empty. */
  readonly lines: string[];
  /** The lines that are a comment and nothing else. */
  readonly comments: readonly Comment[];
  /** Whether some line ended in a Python dict. */
  readonly hadData: boolean;
  readonly notes: string[];
}

/** A comment, which a spreadsheet may have put in quotes, or the "A =" with which MATLAB shows a matrix. */
const COMMENT_LINE = /^\s*(#|%|\/\/|"# |\w+ =\s*$)/;

/** Fields that only look like comments: the title of a column of row numbers, and a spreadsheet's errors. */
const HASH_FIELD = /^#(|N\/A|[A-Z/0]+[!?])[,;\t]\S/;

/** Quoted text, which is skipped, or the start of a comment or a dict. "Robot #2" is a name. */
const TAIL = /"(?!\{['}])[^"]*"|(?<=[\s,;])(#(?! ?\d+\s*([,;\t]|$))(?<![,;]#(?=\S))|(%|\/\/)\s|"?\{['"}\d])/g;

/** A node of one of NetworkX's grids, which it writes without quotes. */
const TUPLE = /"[^"]*"|(?<=^|[\s,;])\(-?\d+(?:, ?-?\d+){1,9}\)(?=$|[\s,;])/g;

function tailOf(line: string): RegExpExecArray | undefined {
  TAIL.lastIndex = 0;
  for (let match = TAIL.exec(line); match; match = TAIL.exec(line)) if (match[1]) return match;
  return undefined;
}

export function cleanLines(text: string): Lines {
  const comments: Comment[] = [];
  const commented: number[] = [];
  let hadData = false;
  const lines = text
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\u2060]/g, "")
    .replace(/[^\S\n\t ]/g, " ")
    .replace(/(?<![^\s,;])[０-９]+(?![^\s,;])/g, (digits) => digits.normalize("NFKC"))
    .split("\n", FILE_LIMITS.entries + 1);
  checkEntries(lines.length);
  lines.forEach((whole, at) => {
    if (COMMENT_LINE.test(whole) && !HASH_FIELD.test(whole)) {
      comments.push({ line: at + 1, text: whole.trim() });
      commented.push(at + 1);
      lines[at] = "";
      return;
    }
    const tail = tailOf(whole);
    const isData = tail?.[0].includes("{") ?? false;
    if (isData && !whole.includes("}", tail?.index)) return;
    if (tail && /^\s*[^\s,;]+[,;]?\s+#[^\s#]+\s*$/.test(whole)) {
      const word = quote(whole.slice(tail.index).trim());
      rejectLine(
        at + 1,
        `${word} could be a name or a comment. Put a name in double quotes, or a space after the "#".`,
      );
    }
    if (isData) hadData = true;
    else if (tail) commented.push(at + 1);
    const line = tail ? whole.slice(0, tail.index) : whole;
    lines[at] = line.includes("(") ? line.replace(TUPLE, (found) => (found[0] === "(" ? `"${found}"` : found)) : line;
  });
  const notes = [
    ...(commented.length > 0 ? [`Ignored the comment${commented.length > 1 ? "s" : ""} ${onLines(commented)}.`] : []),
    ...(hadData ? ["Ignored the data in braces after the links."] : []),
  ];
  return { lines, comments, hadData, notes };
}
