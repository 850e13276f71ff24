import { mount } from "../mount.ts";
import { type First, Sensors } from "./sensors.tsx";

mount((first: First) => <Sensors {...first} />);
