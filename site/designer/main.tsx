import { render } from "preact";
import { Designer } from "./designer.tsx";
import { prepareForOffline } from "./offline.ts";

const root = document.getElementById("designer") as HTMLElement;
root.replaceChildren();
render(<Designer />, root);
addEventListener("load", prepareForOffline);
