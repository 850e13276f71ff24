/** What a reader says about a file. A warning is a note that can change the answer. */
export type Note = string | { readonly warning: string };

export const warning = (text: string): Note => ({ warning: text });

export interface Notes {
  /** How the file was read, and what was ignored. */
  notes: string[];
  /** Those of the notes that can change the answer: each names an assumption, or something that was not followed. */
  warnings: string[];
}

export function sortNotes(all: readonly Note[]): Notes {
  return {
    notes: [...new Set(all.map((note) => (typeof note === "string" ? note : note.warning)))],
    warnings: [...new Set(all.flatMap((note) => (typeof note === "string" ? [] : [note.warning])))],
  };
}
