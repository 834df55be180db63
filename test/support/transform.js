// Strips types for Jest. `tsc` checks the source separately.
const { transformSync } = require("esbuild");

exports.process = (source, file) =>
  transformSync(source, {
    loader: file.endsWith("x") ? "tsx" : "ts",
    format: "cjs",
    target: "node20",
    jsx: "automatic",
    supported: { "dynamic-import": false },
    sourcefile: file,
    sourcemap: true,
  });
