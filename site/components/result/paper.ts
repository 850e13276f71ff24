/** The paper whose theorems Sightline computes. */
export const PAPER = {
  title: "Optimal Utility Design with Arbitrary Information Networks",
  byline: "Vartika Singh, Will Wesley and Philip N. Brown",
  arxiv: "2501.17385",
  url: "https://arxiv.org/abs/2501.17385",
} as const;
