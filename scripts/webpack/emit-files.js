const { Compilation, sources } = require("webpack");

const NAME = "EmitFiles";

/** A webpack plugin that adds the files of `files(compilation)`, a record of contents by path, as they are. */
const emitFiles = (files) => (compiler) =>
  compiler.hooks.thisCompilation.tap(NAME, (compilation) =>
    compilation.hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_REPORT }, () => {
      for (const [file, content] of Object.entries(files(compilation))) {
        compilation.emitAsset(file, new sources.RawSource(content));
      }
    }),
  );

module.exports = { emitFiles };
