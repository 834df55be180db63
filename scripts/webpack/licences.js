const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

/** Its file for browsers already holds its dependencies, but for those that need Node, so webpack does not see them. */
const PREBUNDLED = "exceljs";
const NODE_ONLY = ["archiver", "tmp", "unzipper"];

const manifestOf = (folder) => JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));

function addDependencies(folder, folders) {
  const places = createRequire(path.join(folder, "package.json")).resolve.paths("any-package");
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const found = places.map((place) => path.join(place, name)).find(existsSync);
    if (!NODE_ONLY.includes(name) && !folders.has(found)) addDependencies(found, folders.add(found));
  }
}

function notice(folder) {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && LICENCE_FILE.test(file.name))
    .map((file) => readFileSync(path.join(folder, file.name), "utf8").trim());
  return { heading: `${name} ${version} (${license})`, text: texts.join("\n\n") };
}

/** The licences of the packages whose code is in a bundle. Packages with the same text share one copy of it. */
function licences(compilation) {
  const files = [...compilation.chunks]
    .flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? [module])
    .map((module) => module.nameForCondition() ?? "");
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const prebundled = [...folders].find((folder) => path.basename(folder) === PREBUNDLED);
  if (prebundled) addDependencies(prebundled, folders);

  const headings = new Map();
  for (const { heading, text } of [...folders].sort().map(notice)) {
    headings.set(text, [...(headings.get(text) ?? []), heading]);
  }
  const sections = [...headings].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  const own = `Transport Planner\n\n${readFileSync(path.join(compilation.compiler.context, "LICENSE"), "utf8")}`;
  return [own, ...sections].join(`\n\n${"-".repeat(80)}\n\n`);
}

module.exports = { licences };
