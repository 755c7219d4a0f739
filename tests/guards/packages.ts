import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { REPOSITORY } from "../support/workspace.js";

export const RELEASED = join(REPOSITORY, "test-fixtures/released");

/** Every published package, with the source and the built file of each path that it exports. */
export const PACKAGES = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(REPOSITORY, parent)).map((name) => join(REPOSITORY, parent, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name: basename(folder), folder, manifest, entryPoints: entryPointsOf(folder, manifest) };
  });

function entryPointsOf(folder, { name, exports = {} }) {
  return Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => {
      const file = `${basename(target.default, ".js")}.ts`;
      const places = [join(folder, "src/subpaths", file), join(folder, "src", file)];
      return {
        specifier: name + subpath.slice(1),
        source: places.find(existsSync),
        built: join(folder, target.default),
      };
    });
}

/** The packages of one kind of plugin, each with its plugin. */
export function loadPlugins(kind) {
  const found = PACKAGES.filter(({ name }) => name.startsWith(`${kind}-`));
  return Promise.all(found.map(async (one) => ({ ...one, plugin: (await import(one.entryPoints[0].source)).default })));
}
