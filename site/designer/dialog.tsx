export { Dialog } from "../components/controls/dialog.tsx";
