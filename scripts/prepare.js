// npm runs this when it packs the package or installs it from git, which need a build, and also whenever it installs a
// clone's own packages, which does not.
const { realpathSync } = require("node:fs");
const { build } = require("./build");
const { ROOT, main } = require("./run");

const { npm_command: command, npm_config_local_prefix: project = ROOT, npm_config_global: global } = process.env;

const forAnotherProject = global === "true" || realpathSync(project) !== realpathSync(ROOT);
if (forAnotherProject || ["pack", "publish", "link"].includes(command)) main(build);
