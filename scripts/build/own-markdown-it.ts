import { readFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { bundledLicences } from "./bundled-licences.js";

/** As a dependency, markdown-it would add 3 MB to every install. It gets a small file, which is loaded on demand. */
export const ownMarkdownIt: Plugin = {
  name: "own-markdown-it",
  setup({ onLoad, onEnd }) {
    onLoad({ filter: /markdown-it\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('"markdown-it/browser"', '"./markdown-it.cjs"'),
      loader: "ts",
    }));
    onEnd(async () => {
      await build({
        stdin: {
          contents: 'import create from "markdown-it"; module.exports = create;',
          resolveDir: "../../packages/core",
        },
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
