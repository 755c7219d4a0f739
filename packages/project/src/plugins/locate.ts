import { existsSync, readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export type PluginKind = "dialect" | "flavour";

export interface InstalledPlugin {
  /** What a config calls it. */
  name: string;
  packageName: string;
  folder: string;
}

export const isPath = (name: string): boolean => /^\.\.?[\\/]/.test(name) || isAbsolute(name);

/** Files in the installation of the running command, from which its packages can be resolved. */
export function installOrigins(): string[] {
  const command = process.argv[1];
  return [...(command && existsSync(command) ? [realpathSync.native(command)] : []), fileURLToPath(import.meta.url)];
}

/** The files that packages are resolved from: the project comes first. */
const origins = (root: string): string[] => [join(root, "config"), ...installOrigins()];

const moduleFolders = (origin: string): string[] => createRequire(origin).resolve.paths("a-package") ?? [];

export function findPackage(name: string, root: string): { origin: string; folder: string } | undefined {
  const places = origins(root).flatMap((origin) =>
    moduleFolders(origin).map((modules) => ({ origin, folder: join(modules, name) })),
  );
  return places.find(({ folder }) => existsSync(join(folder, "package.json")));
}

/** The packages that a name may stand for, best first. */
function packageNames(kind: PluginKind, name: string): string[] {
  return name.includes("/") ? [name] : [`@docgenrc/${kind}-${name}`, `docgen-${kind}-${name}`, name];
}

/** The module that a plugin's name stands for, or undefined if it is not installed. */
export async function locatePlugin(
  kind: PluginKind,
  name: string,
  root: string,
): Promise<{ file: string; label: string } | undefined> {
  if (isPath(name)) {
    const path = resolve(root, name);
    const manifest = join(path, "package.json");
    if (!existsSync(manifest)) return existsSync(path) ? { file: path, label: name } : undefined;
    // From inside a package, its own name leads through its exports.
    const { name: own, exports }: { name?: string; exports?: unknown } = createRequire(manifest)(manifest);
    return { file: await resolveModule(own && exports ? own : path, manifest), label: name };
  }
  for (const label of packageNames(kind, name)) {
    const found = findPackage(label.split("/", label.startsWith("@") ? 2 : 1).join("/"), root);
    if (!found) continue;
    return { file: await resolveModule(label, found.origin), label };
  }
  return undefined;
}

async function resolveModule(specifier: string, origin: string): Promise<string> {
  try {
    return createRequire(origin).resolve(specifier);
  } catch {
    // require cannot see a package that has only an "import" export.
    const { resolve: resolveImport } = await import("import-meta-resolve");
    return fileURLToPath(resolveImport(specifier, pathToFileURL(origin).href));
  }
}

/** The packages of this kind that are named by convention: ours, `docgen-KIND-*`, and the same in any scope. */
export function installedPlugins(kind: PluginKind, root: string): InstalledPlugin[] {
  const pattern = new RegExp(`^(?:@docgenrc/|docgen-)${kind}-(.+)$|^@[^/]+/docgen-${kind}-.+$`);
  const list = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);
  const found = new Map<string, InstalledPlugin>();
  for (const modules of new Set(origins(root).flatMap(moduleFolders))) {
    const packages = list(modules).flatMap((entry) =>
      entry.startsWith("@") ? list(join(modules, entry)).map((inner) => `${entry}/${inner}`) : entry,
    );
    for (const packageName of packages) {
      const match = pattern.exec(packageName);
      const name = match?.[1] ?? packageName;
      const folder = join(modules, packageName);
      if (match && !found.has(name) && existsSync(join(folder, "package.json")))
        found.set(name, { name, packageName, folder });
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
