// Writes the .d.ts files of every package. One run of the compiler serves all, since loading it is most of the cost.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, isAbsolute, join, relative } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { publishedPackages } from "./packages.js";
import { root } from "./pnpm.js";

/**
 * The source of each file in a package's `exports`, by the name of that file.
 * @param {import("./packages.js").Package} from
 * @returns {[string, string][]}
 */
function entryPoints({ folder, manifest }) {
  return Object.values(manifest.exports ?? {}).flatMap((target) => {
    if (typeof target === "string") return [];
    const name = basename(target.types, ".d.ts");
    return [[name, join(folder, "src", name === "index" ? "" : "subpaths", name)]];
  });
}

/**
 * Writes a declaration file for each source. `pnpm typecheck` does the checking.
 * @param {string} outDir
 * @returns {void}
 */
function emitDeclarations(outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = fileNames.filter((file) => /^(?:packages|apps)[\\/][^\\/]+[\\/]src/.test(relative(root, file)));
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(sources, { ...options, ...emitting, rootDir: root, outDir });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/**
 * Joins a package's declarations into one file for each entry point, which leaves out what is not public.
 * @param {import("./packages.js").Package} from
 * @param {string} emitted
 * @returns {Promise<void>}
 */
async function joinDeclarations(from, emitted) {
  const input = entryPoints(from).map(([name, source]) => [name, join(emitted, `${relative(root, source)}.d.ts`)]);
  if (input.length === 0) return;
  const bundle = await rollup({
    input: Object.fromEntries(input),
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    plugins: [dts()],
  });
  const dir = join(from.folder, "dist");
  for (const old of readdirSync(dir)) if (old.endsWith(".d.ts")) rmSync(join(dir, old));
  await bundle.write({ dir, entryFileNames: "[name].d.ts", chunkFileNames: "shared-[hash].d.ts" });
}

const emitted = mkdtempSync(join(tmpdir(), "docgen-types-"));
try {
  emitDeclarations(emitted);
  for (const published of publishedPackages()) await joinDeclarations(published, emitted);
} finally {
  rmSync(emitted, { recursive: true });
}
