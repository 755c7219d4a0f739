import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.js";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, string | { types: string }>} [exports]
 *
 * @typedef {object} Package
 * @property {string} name The name of its folder.
 * @property {string} folder
 * @property {Manifest} manifest
 */

/** @returns {Package[]} */
export function publishedPackages() {
  return ["packages", "apps"].flatMap((parent) =>
    readdirSync(join(root, parent)).flatMap((name) => {
      const folder = join(root, parent, name);
      const file = join(folder, "package.json");
      return existsSync(file) ? [{ name, folder, manifest: JSON.parse(readFileSync(file, "utf8")) }] : [];
    }),
  );
}
