import { mount } from "../mount.ts";
import { RobustnessPage } from "./robustness.tsx";
import type { Answered } from "./study.ts";

mount((first: Answered) => <RobustnessPage first={first} />);
