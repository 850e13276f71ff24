/** What a reader says about a file. A warning is a note that can change the answer. */
export type Note = string | { readonly warning: string };

export const warning = (text: string): Note => ({ warning: text });

export interface Notes {
  /** How the file was read, and what was ignored. */
  notes: string[];
  /** Those of the notes that can change the answer: each names an assumption, or something that was not followed. */
  warnings: string[];
}

/** A file cannot fill the screen with notes, however many attributes it has. */
const MOST_NOTES = 40;

/** Notes in the order in which they were made, each once. */
export class NoteList {
  readonly #isWarning = new Map<string, boolean>();

  add(...notes: readonly (Note | false | undefined)[]): this {
    for (const note of notes) {
      if (!note || this.#isWarning.size >= MOST_NOTES) continue;
      this.#isWarning.set(typeof note === "string" ? note : note.warning, typeof note !== "string");
    }
    return this;
  }

  /** All the notes, after some that come first. */
  after(first: readonly Note[]): Notes {
    const all = [...new NoteList().add(...first).#isWarning, ...this.#isWarning];
    return { notes: all.map(([text]) => text), warnings: all.flatMap(([text, warns]) => (warns ? [text] : [])) };
  }
}
