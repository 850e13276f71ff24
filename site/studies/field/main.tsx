import { render } from "preact";
import { FieldPage } from "./field-page.tsx";

const place = document.querySelector("#field");
if (place) render(<FieldPage />, place);
