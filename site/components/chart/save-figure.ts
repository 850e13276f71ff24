import { download } from "../controls/download.ts";
import { standaloneSvg } from "./standalone-svg.ts";

/** Does what a button of a `Figure` offers. It does nothing for any other button. */
export async function saveFigure(button: HTMLElement): Promise<void> {
  const { svg: filename, pgfplots, plot } = button.dataset;
  const svg = button.closest("figure")?.querySelector("svg");
  if (filename && svg) download(`${filename}.svg`, standaloneSvg(svg), "image/svg+xml");
  if (!pgfplots || !plot) return;
  const writer = await import("../../../src/formats/write/pgfplots.ts");
  download(`${pgfplots}.tex`, writer.pgfplots(JSON.parse(plot)), "application/x-tex");
}
