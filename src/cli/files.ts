/** The files that the command reads and writes, and their faults in plain words. */
import { accessSync, constants, createReadStream, existsSync, fstatSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decode } from "../formats/read/decode.ts";
import { parseJson } from "../formats/read/json.ts";
import { checkFileSize } from "../formats/read/limits.ts";
import { InputError, reject } from "../model/errors.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "Permission is denied.",
  EISDIR: "This is a folder, and not a file.",
  ENAMETOOLONG: "The name is too long for a file.",
  ENOENT: "There is no such file or folder.",
  ENOSPC: "The disk is full.",
  ENOTDIR: "There is no such file or folder.",
};

const titleOf = (path: string): string => (path === "-" ? "standard input" : path || '""');

function refuseFile(path: string, error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return reject(titleOf(path), CAUSES[code] ?? message);
}

/** Runs a step that touches a file, and puts a fault of the system in plain words. */
export function onFile<Value>(path: string, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    return refuseFile(path, error);
  }
}

/** A file as it is read, or standard input for "-". */
export async function* chunksOf(path: string): AsyncGenerator<Buffer, undefined> {
  if (path === "-" && process.stdin.readableEnded) reject("", 'Only one file can be "-", for standard input.');
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    refuseFile(path, error);
  }
}

/** Reading stops as soon as the size limit is passed. */
export async function bytesOf(source: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const readBytes = (path: string): Promise<Uint8Array> => bytesOf(chunksOf(path));

/** Runs a step that reads a file, and puts the file's name before any fault that it finds. */
export function inFile<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const placeOf = (place: string): string => (place ? `${titleOf(path)}, ${place}` : titleOf(path));
    throw new InputError(error.errors.map((fault) => ({ ...fault, path: placeOf(fault.path) })));
  }
}

export async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  return inFile(path, () => parseJson(decode(bytes).text).value);
}

/** Refuses, before any solving, an output that cannot be written or that is an input under any name. */
export function checkOutput(path: string | undefined, inputs: readonly (string | undefined)[]): void {
  if (path === undefined || path === "-") return;
  onFile(path, () => {
    const found = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (found?.isDirectory()) reject(path, CAUSES.EISDIR);
    accessSync(found ? path : dirname(path), constants.W_OK);
    const isSame = (input = ""): boolean => {
      if (!found?.isFile() || (input !== "-" && !existsSync(input))) return false;
      const { dev, ino } = input === "-" ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
      return dev === found.dev && ino === found.ino;
    };
    if (inputs.some(isSame)) reject(path, "This file is also an input. Choose another name for the output.");
  });
}

export const saveFile = (path: string, text: string): void => onFile(path, () => writeFileSync(path, text));
