import glpk from "../node_modules/glpk.js/dist/glpk.wasm";
import { Engine } from "../src/lp/engine.ts";
import type { Engines } from "./context.ts";
import { WASM_BYTES } from "./limits.ts";

export const ENGINES: Engines = {
  large: new Engine(glpk, WASM_BYTES.large),
  small: new Engine(glpk, WASM_BYTES.small),
};
