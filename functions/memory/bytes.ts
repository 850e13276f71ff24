/** Reading and weighing bytes, before they are parsed. */
import { FEW_BYTES, type Memory } from "./memory.ts";

/** All of a stream, or null as soon as it passes `most` bytes. The stream is then left open. */
export async function collect(stream: ReadableStream | null, most: number, memory: Memory): Promise<Uint8Array | null> {
  let bytes = new Uint8Array(0);
  let length = 0;
  for await (const chunk of stream?.values({ preventCancel: true }) ?? []) {
    const end = length + chunk.length;
    if (end > most) return null;
    if (length <= FEW_BYTES && end > FEW_BYTES) await memory.receive(most);
    if (end > bytes.length) {
      const shorter = bytes;
      bytes = new Uint8Array(Math.min(most, Math.max(end, 2 * length)));
      bytes.set(shorter);
    }
    bytes.set(chunk, length);
    length = end;
  }
  return bytes.subarray(0, length);
}

const [QUOTE, BACKSLASH, COMMA, LIST, OBJECT] = Array.from('"\\,[{', (character) => character.charCodeAt(0));

/** About how many bytes this JSON fills as text, as values, and as the copy that a schema makes of them. */
export function parsedBytes(json: Uint8Array): number {
  let weight = 2 * json.length;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === COMMA) weight += 16;
    else if (byte === LIST || byte === OBJECT) weight += 80;
    else if (byte === QUOTE) for (at++; at < json.length && json[at] !== QUOTE; ) at += json[at] === BACKSLASH ? 2 : 1;
  }
  return weight;
}
