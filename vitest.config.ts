import { defineConfig } from "vitest/config";
import { OFFLINE } from "./scripts/tools.ts";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: "100%",
    env: OFFLINE,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
