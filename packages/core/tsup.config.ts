import { readFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { defineConfig } from "tsup";
import { bundledLicences } from "../../scripts/build/bundled-licences.js";
import shared from "../../tsup.config.js";

/** As a dependency, markdown-it would add 3 MB to every install. It gets a small file, which is loaded on demand. */
const ownMarkdownIt: Plugin = {
  name: "own-markdown-it",
  setup({ onLoad, onEnd }) {
    onLoad({ filter: /markdown-it\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('"markdown-it/browser"', '"./markdown-it.cjs"'),
      loader: "ts",
    }));
    onEnd(async () => {
      await build({
        stdin: { contents: 'import create from "markdown-it"; module.exports = create;', resolveDir: "." },
        outfile: "dist/markdown-it.cjs",
        bundle: true,
        format: "cjs",
        minify: true,
        metafile: true,
        logLevel: "error",
        plugins: [bundledLicences],
      });
    });
  },
};

export default defineConfig({
  ...shared,
  entry: {
    index: "src/index.ts",
    plugin: "src/subpaths/plugin.ts",
    prose: "src/subpaths/prose.ts",
    build: "src/subpaths/build.ts",
  },
  esbuildPlugins: [ownMarkdownIt, bundledLicences],
});
