/** Where in a file something is. */
import { InputError, reject } from "../../model/errors.ts";

export function rejectLine(line: number, message: string): never {
  return reject(`line ${line}`, message);
}

/** What a reading gives, or else its fault. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** How many line ends lie in a part of a text. */
export function countLineEnds(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}

export const lineAt = (text: string, offset: number): number => 1 + countLineEnds(text, 0, offset);

/** The first few of a list: "a, b, c, d, e and 12 more". */
export function firstFew(items: readonly (string | number)[]): string {
  return items.slice(0, 5).join(", ") + (items.length > 5 ? ` and ${items.length - 5} more` : "");
}

export const onLines = (lines: readonly number[]): string => `on line${lines.length > 1 ? "s" : ""} ${firstFew(lines)}`;
