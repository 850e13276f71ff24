/** `networks/parse`: a file in, and out a `graph`, or with a range a `positions` network. */
import { readNetwork } from "../../src/formats/read-network.ts";
import { reject } from "../../src/model/errors.ts";
import { checkSize } from "../admission.ts";
import type { Call } from "../context.ts";
import { readBytes } from "../edge/body.ts";
import { readQuery } from "../edge/input.ts";
import { parseQuery } from "../openapi/queries.ts";

/** The brackets, quotes and commas around the two names of an edge. */
const PUNCTUATION = 8;

/** The body itself, or the one file of a form, as `curl -F` and an HTML form send it. */
async function readUpload(call: Call): Promise<{ bytes: Uint8Array; name?: string }> {
  const bytes = await readBytes(call);
  const type = call.req.header("Content-Type") ?? "";
  if (!/^multipart\/form-data/i.test(type)) return { bytes };
  const form = await new Response(bytes, { headers: { "Content-Type": type } }).formData().catch(() => null);
  const [file, ...others] = form?.values() ?? [];
  if (!(file instanceof File) || others.length > 0) {
    reject("", "A form must hold one file and nothing else. Put the options in the query, as in ?undirected=true.");
  }
  return { bytes: await file.bytes(), name: file.name };
}

export async function parseRoute(call: Call): Promise<Response> {
  const options = readQuery(call, parseQuery);
  const { bytes, name } = await readUpload(call);
  const reading = readNetwork(bytes, { filename: name, ...options });
  // A matrix names each agent once, and the answer names it in every one of its links.
  const edges = reading.network.type === "graph" ? reading.network.edges : [];
  const characters = edges.reduce((sum, [from, to]) => sum + from.length + to.length + PUNCTUATION, 0);
  checkSize(characters, call.var.limits.linkCharacters, (count) => `This network's links fill ${count} characters`);
  return call.json(reading);
}
