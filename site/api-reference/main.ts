/** Points the reference's calls at the site that serves it, and keeps every route on the language last chosen. */
import { LOCAL_ORIGIN } from "./origin.ts";

for (const code of document.querySelectorAll(".calls code, #origin")) {
  code.textContent = code.textContent.replaceAll(LOCAL_ORIGIN, location.origin);
}

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  const before = target.getBoundingClientRect().top;
  for (const radio of document.querySelectorAll<HTMLInputElement>(".calls input")) {
    radio.checked = radio.value === target.value;
  }
  // The calls further up have changed their heights.
  scrollBy({ top: target.getBoundingClientRect().top - before, behavior: "instant" });
});
