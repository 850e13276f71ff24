/** Reads a network from a file or from pasted text, in the browser: the file goes nowhere. */
import { useEffect, useRef, useState } from "preact/hooks";
import { InputError, TooLargeError } from "../../../src/model/errors.ts";
import { isTyping } from "../../components/controls/keys.ts";
import type { Editor } from "../state/editor.ts";
import type { Source } from "../state/read-source.ts";

export interface Importing {
  readonly source: Source;
  readonly isOpen: boolean;
  /** Whether a file is being dragged over the page. */
  readonly hovering: boolean;
  readonly error?: string;
  open(): void;
  close(): void;
  update(fields: Partial<Source>): void;
  read(source: Source): Promise<void>;
}

/** Takes a file that is dropped anywhere on the page, and a file or text that is pasted outside a field. */
function useHandedOver(read: (source: Source) => void): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const until = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover");
      const [file] = event.type === "drop" ? event.dataTransfer.files : [];
      if (file) read({ file, text: "" });
    };
    const onPaste = (event: ClipboardEvent): void => {
      const [file, text] = [event.clipboardData?.files[0], event.clipboardData?.getData("text") ?? ""];
      if (isTyping(event)) return;
      // Cells copied from a spreadsheet come as text and as a picture.
      if (file && !file.type.startsWith("image/")) read({ file, text: "" });
      else if (text.trim()) read({ text });
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag, until);
    addEventListener("paste", onPaste, until);
    return () => listening.abort();
  }, []);
  return hovering;
}

export function useImport({ change }: Editor): Importing {
  const [source, setSource] = useState<Source>({ text: "" });
  const [isOpen, setOpen] = useState(false);
  const [error, setError] = useState<string>();
  const latest = useRef<Source>();

  const read = async (next: Source): Promise<void> => {
    latest.current = next;
    setSource(next);
    try {
      const { readSource } = await import("../state/read-source.ts");
      const found = await readSource(next);
      if (latest.current !== next) return;
      change(found);
      setError(undefined);
      setOpen(false);
    } catch (error) {
      if (latest.current !== next) return;
      const known = error instanceof InputError || error instanceof TooLargeError;
      setError(known ? error.message : "The file, or the code that reads it, could not be loaded. Try again.");
      setOpen(true);
    }
  };

  return {
    source,
    isOpen,
    hovering: useHandedOver(read),
    error,
    open: () => setOpen(true),
    close: () => setOpen(false),
    update(fields) {
      setSource({ ...source, ...fields });
      setError(undefined);
    },
    read,
  };
}
