/** Makes the buttons of figures and code blocks work, whether they were rendered at build time or in the browser. */

import { standaloneSvg } from "../components/chart/standalone-svg.ts";
import { copyText } from "../components/controls/copy.ts";
import { download } from "../components/controls/download.ts";

async function copyBlock(button: HTMLElement, block: Element): Promise<void> {
  const copied = await copyText(block.textContent);
  if (!copied) getSelection()?.selectAllChildren(block);
  const label = button.firstChild as Text;
  label.data = copied ? "Copied" : "Selected";
  setTimeout(() => {
    label.data = "Copy";
  }, 2000);
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (!button) return;
  const { svg: filename, copy } = button.dataset;
  const svg = button.closest("figure")?.querySelector("svg");
  if (filename && svg) download(`${filename}.svg`, standaloneSvg(svg), "image/svg+xml");
  const block = button.closest(".code-block")?.querySelector("pre");
  if (copy !== undefined && block) void copyBlock(button, block);
});
