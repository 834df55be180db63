const transform = { "\\.tsx?$": "<rootDir>/test/support/transform.js" };

module.exports = {
  testTimeout: 90_000,
  // Browser tests spend much of their time waiting, so even two cores have room for two.
  maxWorkers: Math.max(2, require("node:os").availableParallelism() >> 1),
  projects: [
    {
      displayName: "unit",
      transform,
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/browser/"],
    },
    { displayName: "browser", transform, testMatch: ["<rootDir>/test/browser/**/*.test.ts"] },
  ],
};
