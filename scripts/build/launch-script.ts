import { readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { SCRIPT_FILE } from "../launcher/format.js";
import { bundledLicences } from "./bundled-licences.js";

interface Manifest {
  bin?: unknown;
  exports: Record<string, string | { default: string }>;
}

const COMMONJS: BuildOptions = { bundle: true, format: "cjs", platform: "node", target: "node20", logLevel: "warning" };

/** Builds the script of the package in the working folder from its ES modules, and the launcher if it has a command. */
export async function buildLaunchScript(): Promise<void> {
  const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const loaders = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === "string" ? [] : `"${subpath}": () => require("${target.default}")`,
  );
  await build({
    ...COMMONJS,
    stdin: { contents: `module.exports = { ${loaders.join(", ")} };`, resolveDir: process.cwd() },
    outfile: SCRIPT_FILE,
    banner: { js: '(function (require, importFile, importMetaUrl) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
    define: { "import.meta.url": "importMetaUrl" },
    supported: { "dynamic-import": false, "regexp-unicode-property-escapes": true },
    mainFields: ["module", "main"],
    metafile: true,
    plugins: [linkThroughLauncher, bundledLicences],
  });
  writeFileSync(SCRIPT_FILE, inAscii(readFileSync(SCRIPT_FILE, "utf8")));
  if (manifest.bin)
    await build({ ...COMMONJS, entryPoints: ["../../scripts/launcher/index.ts"], outfile: "dist/launch.cjs" });
}

/**
 * One character beyond ASCII makes Node decode the whole script the slow way, at every start. esbuild leaves such
 * characters only in comments, patterns and raw templates, so a raw template that holds one must be a pattern's source.
 */
function inAscii(script: string): string {
  return script.replace(/[\u0080-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const linkThroughLauncher: Plugin = {
  name: "link-through-launcher",
  setup(build) {
    const isOwn = (file: string): boolean => file === "<stdin>" || dirname(file) === resolve("dist");
    // Libraries go into the script, but for those that the package loads on demand.
    build.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      path.startsWith("@docgenrc/") || kind === "dynamic-import" ? { external: true } : undefined,
    );
    // In a file that it knows to be of "type": "module", esbuild would take all of a script's exports for the default.
    build.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) =>
      isOwn(importer) ? { path: resolve(resolveDir, path) } : undefined,
    );
    // A script that comes from the code cache cannot call import().
    build.onLoad({ filter: /\.js$/ }, ({ path }) =>
      isOwn(path) ? { contents: readFileSync(path, "utf8").replace(/\bimport\((?!\s*")/g, "importFile(") } : undefined,
    );
  },
};
