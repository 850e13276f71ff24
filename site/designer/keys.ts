export { isTyping } from "../components/controls/keys.ts";
