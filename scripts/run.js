// What the npm scripts share. They run before anything is installed, so this uses Node's own modules alone.
const { spawn } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

const fromRoot = (...parts) => path.join(ROOT, ...parts);
const readJson = (file) => JSON.parse(readFileSync(fromRoot(file), "utf8"));

/** Progress goes to standard error, because `npm pack` prints its own answer on standard output. */
const say = (text) => console.error(text);

function finished(child, name) {
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status) => (status === 0 ? resolve() : reject(new Error(`${name} failed.`))));
  });
}

/** Runs the command of an installed package, with no shell between. */
function runTool(packageName, command, args) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  const script = fromRoot("node_modules", packageName, bin[command] ?? bin);
  return finished(spawn(process.execPath, [script, ...args], { cwd: ROOT, stdio: "inherit" }), command);
}

function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    return existsSync(fromRoot(folder, "package.json")) && readJson(`${folder}/package.json`).version === version;
  });
}

async function installMissing() {
  if (isInstalled()) return;
  say("Installing packages…");
  // The flags override what an outer npm command, such as `npm pack --dry-run`, hands down.
  const command = "npm ci --include=dev --ignore-scripts --global=false --dry-run=false --no-audit --loglevel=error";
  await finished(spawn(command, { cwd: ROOT, shell: true, stdio: ["ignore", process.stderr, "inherit"] }), "npm ci");
}

/** Before these versions Node cannot `require` an ES module, as Microsoft's sideloading tool does, or ESLint refuses it. */
function checkNode(version) {
  const [major, minor] = version.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major > 22) return;
  throw new Error(`This is Node ${version}. Install Node 20.19 or a later 20, or 22.13 or later, from nodejs.org.`);
}

/** Runs a script's body. A failure prints its message, with no stack trace. */
async function main(body) {
  try {
    checkNode(process.versions.node);
    await body();
  } catch (error) {
    say(error.message);
    process.exit(1);
  }
}

module.exports = { ROOT, checkNode, fromRoot, installMissing, main, runTool, say };
