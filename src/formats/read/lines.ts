import { checkEntries, FILE_LIMITS } from "./limits.ts";

export interface Line {
  readonly line: number;
  readonly text: string;
}

/** A text's lines, up to the limit on their number. */
export function splitLines(text: string): string[] {
  const lines = text.split("\n", FILE_LIMITS.entries + 1);
  checkEntries(lines.length);
  return lines;
}

/** The lines that are not blank, trimmed. */
export const numberedLines = (text: string): Line[] =>
  splitLines(text).flatMap((raw, at) => (raw.trim() ? [{ line: at + 1, text: raw.trim() }] : []));
