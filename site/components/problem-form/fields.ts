/** From the text of a form's fields to the parts of a request. */
import type * as z from "zod";
import { InputError, quote, reject } from "../../../src/model/errors.ts";
import { parse } from "../../../src/model/parse.ts";
import type { networkSchema, utilitySchema, welfareSchema } from "../../../src/model/request.ts";
import { faultsOf } from "./faults.ts";

/** A decimal or a fraction such as 3/7. It takes the true minus sign too, which the site's own tables show. */
export function readNumber(text: string, path: string): number {
  if (text.trim() === "") reject(path, "Give a number.");
  const parts = text.split("/").map((part) => part.trim().replaceAll("−", "-"));
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  if (parts.length <= 2 && parts.every((part) => /^[\d.e+-]+$/i.test(part)) && Number.isFinite(value)) return value;
  return reject(path, `${quote(text.trim())} is not a number. Write it like 2, 0.5 or 1/3.`);
}

/** Numbers apart by commas, semicolons or spaces, with or without the brackets that Python and MATLAB print. */
export function readNumbers(text: string, path: string): number[] {
  const words = text
    .replace(/^\s*\[|\]\s*$/g, "")
    .split("/")
    .map((part) => part.trim())
    .join("/")
    .split(/[\s,;]+/)
    .filter((word) => word !== "");
  if (words.length === 0) reject(path, "Give the numbers, with commas or spaces between them.");
  // Read as two numbers each, "1 0,5 0,25" would be a valid table, and the wrong one.
  if (/\d,\d/.test(text) && /\d,?[\s;]+[\d−-]/.test(text) && !text.includes(".")) {
    reject(path, "A comma here could be a decimal mark. Write 0.5 for a half, and put a space after each comma.");
  }
  return words.map((word, at) => readNumber(word, `${path}[${at}]`));
}

/** The text of a form's fields, by the key that each has in a request. */
export type Texts = Readonly<Record<string, string>>;

type Choice = typeof networkSchema | typeof welfareSchema | typeof utilitySchema;

/** The fields that one type of network, welfare or utility has. */
export function keysOf(schema: Choice, type: string): string[] {
  const option = (schema.options as readonly z.ZodObject[]).find(({ shape }) => shape.type.safeParse(type).success);
  return Object.keys(option?.shape ?? {}).filter((key) => key !== "type");
}

/** Reads a form as the part of a request that is called `field`. The key `values` holds a list. */
export function readForm<Schema extends Choice>(
  field: string,
  schema: Schema,
  { type, texts }: { readonly type: string; readonly texts: Texts },
): z.output<Schema> {
  const entries = keysOf(schema, type).map((key) => [
    key,
    (key === "values" ? readNumbers : readNumber)(texts[key], `${field}.${key}`),
  ]);
  try {
    return parse(schema, { type, ...Object.fromEntries(entries) }) as z.output<Schema>;
  } catch (error) {
    throw new InputError(faultsOf(error).map(({ path, message }) => ({ path: `${field}.${path}`, message })));
  }
}

/** The fields of a form that show a part of a request. */
export function textsOf({ type: _, ...numbers }: { readonly type: string }): Texts {
  return Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, [value].flat().join(", ")]));
}
