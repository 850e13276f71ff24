import { render } from "preact";
import { JobPage } from "./job-page.tsx";

const id = new URLSearchParams(location.search).get("id");
const place = document.querySelector("#job");
if (id && place) {
  place.replaceChildren();
  render(<JobPage id={id} />, place);
}
