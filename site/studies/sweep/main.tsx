import { mount } from "../mount.ts";
import type { SweepProps } from "./measures.ts";
import { SweepPage } from "./sweep.tsx";

mount((first: SweepProps) => <SweepPage first={first} />);
