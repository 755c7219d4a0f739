import { resolve } from "node:path";
import { buildSync, type Plugin } from "esbuild";

// `import text from "./file?bundled"` gives a browser script or stylesheet as a string. The package's build and the
// tests each need a plugin for that.

const SUFFIX = /\?bundled$/;

function moduleOf(id: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [id.replace(SUFFIX, "")],
    bundle: true,
    // Names stay, so that a fault in a reader's browser can be traced without a source map.
    minifyWhitespace: true,
    minifySyntax: true,
    format: "iife",
    write: false,
  });
  return `export default ${JSON.stringify(outputFiles[0]?.text)};`;
}

export const esbuildPlugin: Plugin = {
  name: "bundle-for-browser",
  setup(build) {
    const namespace = "bundled";
    build.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      // The path shows in a comment of the output, which must not depend on the checkout's place.
      path: `${path}.js`,
      namespace,
      pluginData: resolve(resolveDir, path),
    }));
    build.onLoad({ filter: /./, namespace }, ({ pluginData }) => ({ contents: moduleOf(pluginData), loader: "js" }));
  },
};

// Vite would treat an id that ends in `.css?…` as a stylesheet.
const VIRTUAL = /^\0bundled:(.*)\.js$/;

export const vitePlugin = {
  name: "bundle-for-browser",
  enforce: "pre" as const,
  resolveId: (id: string, importer = "") =>
    SUFFIX.test(id) ? `\0bundled:${resolve(importer, "..", id.replace(SUFFIX, ""))}.js` : undefined,
  load(id: string) {
    const path = VIRTUAL.exec(id)?.[1];
    return path && moduleOf(path);
  },
};
