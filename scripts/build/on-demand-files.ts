import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { bundledLicences } from "./bundled-licences.js";

/** As a dependency, markdown-it would add 3 MB to every install. It gets a small file, which is loaded on demand. */
const markdownIt: Plugin = {
  name: "markdown-it",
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

/** The decoder loads its tables of Chinese, Japanese and Korean on demand. Bundled, they would be half of core. */
const encodingTables: Plugin = {
  name: "encoding-tables",
  setup({ onLoad, onEnd }) {
    let tables: string | undefined;
    onLoad({ filter: /multi-byte\.encodings\.cjs$/ }, ({ path }) => {
      tables = path.replace(/cjs$/, "json");
      return {
        contents: `import { createRequire } from "node:module";
          export default () => createRequire(import.meta.url)("./encoding-tables.json");`,
        loader: "js",
      };
    });
    onEnd(() => {
      if (tables === undefined) return;
      mkdirSync("dist", { recursive: true });
      copyFileSync(tables, "dist/encoding-tables.json");
    });
  },
};

/** The plugins for a bundle that holds core. They keep what few runs need out of the code that every run loads. */
export const onDemandFiles: Plugin[] = [markdownIt, encodingTables];
