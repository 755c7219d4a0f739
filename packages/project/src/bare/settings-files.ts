import { describeError, type Report } from "@docgenrc/core/build";
import { depthOf, folderOf, nameOf } from "../discover/paths.js";
import type { Declaration, SettingsPlaces } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";
import { readSettings, type SettingsReading } from "../settings/read.js";
import type { Tree } from "./tree.js";

/** For each dialect that has one, the first of its settings files that applies. */
export async function findSettings(
  declarations: Declaration[],
  tree: Tree,
  { pluginRoot, encoding }: { pluginRoot: string; encoding: string | undefined },
  report: Report,
): Promise<Map<string, SettingsReading>> {
  const found = new Map<string, SettingsReading>();
  for (const { name, settings: places } of declarations) {
    const paths = places ? candidates(places, tree) : [];
    if (paths.length === 0) continue;
    const loaded = await loadPlugin("dialect", name, pluginRoot).catch((error) =>
      report({ code: "plugin-failed", severity: "warning", message: describeError(error) }),
    );
    if (!loaded) continue;
    for (const path of paths) {
      const reading = readSettings(loaded.plugin, path, tree.root, encoding);
      for (const file of reading.consulted) tree.consulted.add(file);
      if (reading.settings) {
        found.set(name, reading);
        break;
      }
      for (const fault of reading.diagnostics) if (fault.code === "plugin-failed") report(fault);
    }
  }
  return found;
}

/** The shallowest first, and a template after the real thing. */
function candidates({ names, depth, folders }: SettingsPlaces, tree: Tree): string[] {
  const isInPlace = (path: string): boolean =>
    depthOf(path) <= depth && (!folders || depthOf(path) === 0 || folders.includes(folderOf(path)));
  const rank = (path: string): number => 2 * depthOf(path) + (path.endsWith(".in") ? 1 : 0);
  return tree.files
    .filter((path) => names.test(nameOf(path)) && isInPlace(path) && tree.places.speaksForProject(path))
    .sort((a, b) => rank(a) - rank(b));
}
