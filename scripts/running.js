// `npm start` serves for as long as a marker file exists, so `npm stop` has no process to find and cannot end a wrong one.
const { existsSync, mkdirSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { fromRoot } = require("./run");

const MARKER = fromRoot(".cache/running");
const POLL_MS = 250;

async function untilStopped() {
  mkdirSync(path.dirname(MARKER), { recursive: true });
  writeFileSync(MARKER, "");
  while (existsSync(MARKER)) await sleep(POLL_MS);
}

async function stop() {
  rmSync(MARKER, { force: true });
  await sleep(2 * POLL_MS);
}

module.exports = { stop, untilStopped };
