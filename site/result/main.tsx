/** Turns the plain summary of `/d/{id}` into the whole result. */
import { render } from "preact";
import type { Result } from "../../src/model/result.ts";
import { ResultView } from "../components/result/result-view.tsx";

const result: Result | null = JSON.parse(document.getElementById("result-data")?.textContent ?? "null");
const place = document.getElementById("result-view");

if (result && place) {
  const view = document.createElement("div");
  render(<ResultView result={result} />, view);
  place.replaceWith(view);
}
