const { readFileSync, readdirSync } = require("node:fs");
const path = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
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

  const headings = new Map();
  for (const { heading, text } of [...folders].sort().map(notice)) {
    headings.set(text, [...(headings.get(text) ?? []), heading]);
  }
  const sections = [...headings].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  const own = `Transport Planner\n\n${readFileSync(path.join(compilation.compiler.context, "LICENSE"), "utf8")}`;
  return [own, ...sections].join(`\n\n${"-".repeat(80)}\n\n`);
}

module.exports = { licences };
