/** Lower case, and without i, l, o and u, so that an id survives being read out or printed. */
const DIGITS = "0123456789abcdefghjkmnpqrstvwxyz";

/** The length and the form of the id of a result or a job. */
export const ID_LENGTH = 20;
export const ID = new RegExp(`^[0-9a-z]{${ID_LENGTH}}$`);

/** Up to 32 characters of a text's SHA-256, with five bits of one byte in each. Ids depend on this for ever. */
export async function digest(text: string | Uint8Array, length: number): Promise<string> {
  const utf8 = typeof text === "string" ? new TextEncoder().encode(text) : (text as Uint8Array<ArrayBuffer>);
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", utf8), 0, length);
  return Array.from(bytes, (byte) => DIGITS[byte >> 3]).join("");
}
