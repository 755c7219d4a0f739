import { realpathSync } from "node:fs";
import { UsageError } from "@docgenrc/core/build";
import everything from "../../../../apps/docgenrc/package.json" with { type: "json" };
import { findPackage, type PluginKind } from "./locate.js";

/** The version of a docgen that was built from the repository before any release. No registry has its packages. */
const UNRELEASED = "0.0.0";
const isReleased = everything.version !== UNRELEASED;

function published(kind: PluginKind): string[] {
  const prefix = `@docgenrc/${kind}-`;
  const names = Object.keys(everything.dependencies).filter((name) => name.startsWith(prefix));
  return names.map((name) => name.slice(prefix.length));
}

/** Names only, so that a missing plugin can be told from a slip of the pen. */
export const PUBLISHED: Record<PluginKind, string[]> = { dialect: published("dialect"), flavour: published("flavour") };

/** What to run in the project to get these packages. */
export function installCommand(...packageNames: string[]): string {
  const names = packageNames.join(" ");
  if (isReleased || !/^(?:@docgenrc\/|docgenrc$)/.test(names)) return `npm install --save-dev ${names}`;
  const pack = `npm --prefix path/to/docgen run tarballs -- docgen-tarballs ${names}`;
  return `${pack} && npm install --save-dev ./docgen-tarballs/*.tgz`;
}

/** Before a release, a plugin is developed against the copy of docgen that is running. */
export function dependenciesOn(packageNames: string[]): Record<string, string> {
  const ranges: Record<string, string> = {};
  for (const name of packageNames) {
    const found = isReleased ? undefined : findPackage(name, process.cwd());
    if (isReleased || found) ranges[name] = found ? `file:${realpathSync(found.folder)}` : `^${everything.version}`;
  }
  const missing = packageNames.filter((name) => !ranges[name]);
  if (missing.length === 0) return ranges;
  throw new UsageError(`a plugin's tests need ${missing.join(" and ")}; run: ${installCommand(...missing)}`);
}
