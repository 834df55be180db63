// npm test [-- JEST ARGUMENTS]: every check, from a fresh clone if need be.
const { build } = require("./build");
const { installMissing, main, runTool, say } = require("./run");

main(async () => {
  await installMissing();
  say("Checking style and types…");
  await Promise.all([runTool("eslint", "eslint", ["--max-warnings", "0", "."]), runTool("typescript", "tsc", [])]);
  await build();
  await runTool("jest", "jest", process.argv.slice(2));
});
