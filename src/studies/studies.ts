import { PLAY } from "./play/play.ts";
import { ROBUSTNESS } from "./robustness/robustness.ts";
import { SWEEP } from "./sweep/sweep.ts";

/** Every study, by the name of its route and its command. */
export const STUDIES = { robustness: ROBUSTNESS, play: PLAY, sweep: SWEEP } as const;

export type StudyName = keyof typeof STUDIES;
