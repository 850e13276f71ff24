import { afterEach, expect, test, vi } from "vitest";
import { withProgress } from "../../src/cli/progress.ts";

const { isTTY } = process.stderr;

afterEach(() => {
  process.stderr.isTTY = isTTY;
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What standard error gets from a run that reports progress at the given milliseconds. */
async function shown(terminal, flags, reports) {
  process.stderr.isTTY = terminal;
  vi.stubEnv("TERM", "xterm");
  const write = vi.spyOn(process.stderr, "write").mockClear().mockReturnValue(true);
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  await withProgress(flags, { notes: ["A note."], warnings: [] }, async ({ onProgress }) => {
    for (const [time, progress] of reports) {
      clock.mockReturnValue(time);
      onProgress(progress);
    }
  });
  return write.mock.calls.join("").replaceAll("\r\x1b[K", "|");
}

const SOLVE = { round: 7, work: 1, bounds: { lower: 0.4995, upper: 0.5 } };

test("a long run on a terminal draws a bar, and clears it at the end", async () => {
  const reports = [
    [2000, SOLVE],
    [2001, SOLVE],
    [3000, { stage: "solves", done: 1, total: 4 }],
  ];
  expect(await shown(true, {}, reports)).toBe(
    "A note.\n|[##########----------] 0.4995 to 0.5000, round 7, 2 s. Ctrl-C stops" +
      "|[#####---------------] 1 of 4 solves, 3 s. Ctrl-C stops|",
  );
});

test("there is no bar in a short run, in a pipe or with --quiet", async () => {
  expect(await shown(true, {}, [[50, SOLVE]])).toBe("A note.\n");
  expect(await shown(false, {}, [[2000, SOLVE]])).toBe("A note.\n");
  expect(await shown(true, { quiet: true }, [[2000, SOLVE]])).toBe("");
});
