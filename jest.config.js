const transform = { "\\.tsx?$": "<rootDir>/test/support/transform.js" };

module.exports = {
  testTimeout: 90_000,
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
