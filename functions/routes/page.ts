/** `/d/{id}`: the site's static result page, filled in so that it says what it is without running a script. */

import manifest from "../../package.json" with { type: "json" };
import { describeResult } from "../../src/formats/describe.ts";
import type { Call } from "../context.ts";
import { count } from "../edge/rate-limit.ts";
import { Refusal } from "../refusal.ts";
import { noteFault } from "../remarks.ts";
import { loadResult, withLink } from "../storage/results.ts";

const CACHE_SECONDS = 24 * 3600;

type Handler = HTMLRewriterElementContentHandlers;

const text = (content: string): Handler => ({ element: (element) => void element.setInnerContent(content) });

/** The rewriter escapes quotes in an attribute, but not ampersands. */
const attribute = (name: string, value: string): Handler => ({
  element: (element) => void element.setAttribute(name, value.replaceAll("&", "&amp;")),
});

/** With every "<" escaped, no name can end the script element that holds the JSON. */
const data = (json: string): Handler => ({
  element: (element) => void element.setInnerContent(json.replaceAll("<", "\\u003c"), { html: true }),
});

/** A page of the site with the headers that `_headers` gives it, the Content-Security-Policy among them. */
async function sitePage(call: Call, path: string, status: number, headers: Record<string, string>): Promise<Response> {
  const asset = await call.env.ASSETS.fetch(new URL(path, call.req.url));
  const page = new Response(asset.body, { status, headers: asset.headers });
  for (const [name, value] of Object.entries(headers)) page.headers.set(name, value);
  return page;
}

function withWords(title: string, heading: string, summary: string): HTMLRewriter {
  return new HTMLRewriter()
    .on("head > title", text(`${title} · Sightline`))
    .on('meta[property="og:title"]', attribute("content", title))
    .on('meta[name="description"], meta[property="og:description"]', attribute("content", summary))
    .on("#result-title", text(heading))
    .on("#result-summary", text(summary));
}

async function refusalPage(call: Call, { status, message, headers }: Refusal): Promise<Response> {
  const page = await sitePage(call, status === 404 ? "/404" : "/result/", status, {
    ...headers,
    "Cache-Control": "no-store",
  });
  page.headers.delete("ETag");
  const heading = "This result cannot be shown just now";
  return status === 404 ? page : withWords(heading, heading, message).transform(page);
}

async function fill(call: Call, id: string, shell: Response): Promise<Response> {
  const { text: stored, positions } = await loadResult(call.var, id);
  const json = withLink(stored, id, call.req.url);
  const result = JSON.parse(json);
  const { title, poa, summary } = describeResult(result);
  return withWords(`PoA ${poa}: ${title}`, title, summary)
    .on("#result-poa", text(poa))
    .on("#result-data", data(json))
    .on("#result-positions", data(positions))
    .on('meta[property="og:url"]', attribute("content", result.url))
    .on('link[rel="canonical"]', attribute("href", result.url))
    .on('meta[name="robots"]', { element: (element) => void element.remove() })
    .transform(shell);
}

/**
 * The page from this data centre's cache, or else made and put there. Only making it counts against the rate limit.
 * The numbers never change, but the shell names scripts that the next deploy replaces. So the shell's version is
 * part of the key, and browsers ask again on each visit.
 */
async function resultPage(call: Call, id: string): Promise<Response> {
  const { remarks } = call.var;
  const shell = await sitePage(call, "/result/", 200, { "Cache-Control": `public, max-age=${CACHE_SECONDS}` });
  const version = `${manifest.version}-${shell.headers.get("ETag")?.replace(/^W\/|"/g, "")}`;
  const key = new URL(`/d/${encodeURIComponent(id)}?version=${version}`, call.req.url);
  const failed = (): undefined => void noteFault(remarks, "cache failed");
  let page = await caches.default.match(key).catch(failed);
  remarks.cache = page ? "hit" : "miss";
  if (page) await shell.body?.cancel();
  else {
    await count(call, "REQUEST_LIMITER");
    // The page is made whole here, while the request still holds the memory for it.
    const html = await (await fill(call, id, shell)).blob();
    await caches.default.put(key, new Response(html, shell)).catch(failed);
    page = new Response(html, shell);
  }
  const answer = new Response(page.body, page);
  answer.headers.set("Cache-Control", "public, max-age=0, must-revalidate");
  answer.headers.set("ETag", `W/"${id}-${version}"`);
  return answer;
}

export async function pageRoute(call: Call, id: string): Promise<Response> {
  try {
    return await resultPage(call, id);
  } catch (error) {
    if (error instanceof Refusal) return refusalPage(call, error);
    throw error;
  }
}
