// npm test [-- JEST ARGUMENTS]: every check, from a fresh clone if need be.
const { build } = require("./build");
const { installMissing, main, runTool, say } = require("./run");

main(async () => {
  await installMissing();
  say("Checking style and types…");
  const checks = [runTool("eslint", "eslint", ["--max-warnings", "0", "."]), runTool("typescript", "tsc", [])];
  // All three end before a failure is reported, so that none is left running.
  const failure = (await Promise.allSettled([...checks, build()])).find(({ reason }) => reason);
  if (failure) throw failure.reason;
  await runTool("jest", "jest", process.argv.slice(2));
});
