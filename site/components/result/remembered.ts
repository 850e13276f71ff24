/** Small answers that this browser keeps between visits, so that a result's page need not solve them again. */
const STORE = "sightline.answers";

const MOST_KEPT = 300;

/** For a browser that offers no storage, it is all that there is. */
let kept: Record<string, unknown> = {};

/** A request may be megabytes long, and holds names that need not be kept. Only HTTPS and localhost can hash. */
async function keyOf(request: object): Promise<string> {
  const text = JSON.stringify(request);
  const hash = await crypto.subtle?.digest("SHA-256", new TextEncoder().encode(text));
  return hash ? btoa(String.fromCharCode(...new Uint8Array(hash))) : text;
}

/** The answer that was found for a request before, or else that of `find`, which must survive JSON. */
export async function remembered<Answer>(request: object, find: () => Promise<Answer>): Promise<Answer> {
  const key = await keyOf(request);
  try {
    kept = { ...JSON.parse(localStorage.getItem(STORE) ?? "{}"), ...kept };
  } catch {
    // The answer is found again.
  }
  if (key in kept) return kept[key] as Answer;
  const answer = await find();
  kept = Object.fromEntries([...Object.entries(kept).slice(1 - MOST_KEPT), [key, answer]]);
  try {
    localStorage.setItem(STORE, JSON.stringify(kept));
  } catch {
    // It is kept for this visit.
  }
  return answer;
}
