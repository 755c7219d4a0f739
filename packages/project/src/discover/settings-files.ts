import type { Report } from "@docgenrc/core/build";
import type { SettingsPlaces } from "../plugins/declaration.js";
import { readSettings, type SettingsReading } from "../settings/read.js";
import type { InstalledDialect } from "./dialects.js";
import { depthOf, folderOf, nameOf } from "./paths.js";
import type { Tree } from "./tree.js";

export type FoundSettings = Map<InstalledDialect, SettingsReading>;

/** For each dialect, the first of its settings files whose sources are found, or else the first that applies at all. */
export async function findSettings(
  dialects: InstalledDialect[],
  tree: Tree,
  { encoding, report }: { encoding: string | undefined; report: Report },
): Promise<FoundSettings> {
  const found: FoundSettings = new Map();
  for (const dialect of dialects) {
    for (const path of dialect.settings ? candidates(dialect.settings, tree) : []) {
      const plugin = await dialect.load();
      if (!plugin) break;
      const reading = readSettings(plugin, path, tree.root, encoding);
      for (const file of reading.consulted) tree.consulted.add(file);
      if (!reading.settings) {
        for (const fault of reading.diagnostics) if (fault.code === "plugin-failed") report(fault);
        continue;
      }
      const isWhole = !reading.settings.missesSources;
      const lost = found.get(dialect);
      if (lost) (isWhole ? lost : reading).diagnostics.forEach(report);
      if (isWhole || !lost) found.set(dialect, reading);
      if (isWhole) break;
    }
  }
  return found;
}

/** The shallowest first, and a template after the real thing. */
function candidates({ names, depth, folders }: SettingsPlaces, tree: Tree): string[] {
  const isInPlace = (path: string): boolean =>
    depthOf(path) <= depth && (!folders || depthOf(path) === 0 || folders.includes(folderOf(path)));
  const isOwn = (path: string): boolean =>
    (tree.setAside.ofFolderOf(path)?.reason ?? "documentation") === "documentation";
  const rank = (path: string): number => 2 * depthOf(path) + (path.endsWith(".in") ? 1 : 0);
  return tree.files
    .filter((path) => names.test(nameOf(path)) && isInPlace(path) && isOwn(path))
    .sort((a, b) => rank(a) - rank(b));
}
