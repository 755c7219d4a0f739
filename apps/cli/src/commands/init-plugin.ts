import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { suggest, UsageError, writeFileAtomically } from "@docgenrc/core/build";
import { dependenciesOn, type PluginKind } from "@docgenrc/project";
import manifest from "../../package.json" with { type: "json" };
import type { Terminal } from "../output/terminal.js";

const KINDS: PluginKind[] = ["dialect", "flavour"];
const PACKAGE_NAME = /^(@[a-z\d][\w.-]*\/)?([a-z\d][a-z\d_.-]*)$/;
const TEMPLATE_FILES = ["src/index.ts", "test/plugin.test.js"];

const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    module: "NodeNext",
    strict: true,
    declaration: true,
    skipLibCheck: true,
    outDir: "dist",
  },
  include: ["src"],
};

/** Writes a plugin's package into a new folder called NAME. */
export async function runInitPlugin(wantedKind: string, names: string[], terminal: Terminal): Promise<number> {
  const kind = KINDS.find((known) => known === wantedKind);
  if (!kind) throw new UsageError(`--plugin: "${wantedKind}" is not valid; ${suggest(wantedKind, KINDS)}`);
  const [, scope = "", folder] = (names.length === 1 && PACKAGE_NAME.exec(names[0] ?? "")) || [];
  if (!folder) throw new UsageError(`give one name in lower case, as in: docgen init --plugin ${kind} my-${kind}`);
  if (existsSync(folder)) throw new UsageError(`${folder} already exists, and is left as it is`);

  const prefix = `docgen-${kind}-`;
  const name = folder.startsWith(prefix) ? folder.slice(prefix.length) : folder;
  const packageName = scope ? scope + folder : prefix + name;
  const templates = join(
    dirname(createRequire(import.meta.url).resolve("@docgenrc/cli/package.json")),
    "templates",
    kind,
  );
  const files = [
    ...TEMPLATE_FILES.map(
      (path) => [path, readFileSync(join(templates, path), "utf8").replace("PLUGIN_NAME", name)] as const,
    ),
    ["package.json", `${JSON.stringify(await packageManifest(kind, packageName), undefined, 2)}\n`],
    ["tsconfig.json", `${JSON.stringify(TSCONFIG, undefined, 2)}\n`],
    [".gitignore", "node_modules/\ndist/\n"],
    ["README.md", readme(kind, packageName)],
  ] as const;
  for (const [path, content] of files) writeFileAtomically(join(folder, path), content);
  terminal.note(`Wrote the package ${packageName}. Next: cd ${folder} && npm install && npm test`);
  return 0;
}

async function packageManifest(kind: PluginKind, name: string): Promise<object> {
  const ours = ["core", ...(kind === "dialect" ? ["flavour-gfm"] : []), "testkit"].map((part) => `@docgenrc/${part}`);
  return {
    name,
    version: "0.1.0",
    description: `A ${kind} for docgen`,
    keywords: ["docgen", `docgen-${kind}`],
    type: "module",
    exports: { types: "./dist/index.d.ts", default: "./dist/index.js" },
    files: ["dist"],
    engines: manifest.engines,
    scripts: { build: "tsc", test: "tsc && node --test", prepack: "tsc" },
    peerDependencies: { "@docgenrc/core": `>=${manifest.version}` },
    // docgen lends its own core, so npm need not fetch one for a user who has installed docgen globally.
    peerDependenciesMeta: { "@docgenrc/core": { optional: true } },
    devDependencies: { ...(await dependenciesOn(ours)), typescript: "^5.9.3" },
  };
}

function readme(kind: PluginKind, packageName: string): string {
  const config =
    kind === "dialect"
      ? `inputs:\n  - dialect: "${packageName}"\n    files: [src]`
      : `outputs:\n  - flavour: "${packageName}"\n    dir: docs/api`;
  return `# ${packageName}

A ${kind} for docgen. Install it with \`npm install --save-dev ${packageName}\`, and name it in \`.docgenrc\`:

\`\`\`yaml
${config}
\`\`\`

To work on it, edit \`src/index.ts\` and run \`npm test\`.
`;
}
