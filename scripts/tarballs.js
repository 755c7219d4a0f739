// usage: tarballs.js [FOLDER [PACKAGE...]]
// Packs the named packages and those of ours that they need, or else all. The default folder is tarballs/ at the root.
import { join, resolve } from "node:path";
import { publishedPackages } from "./packages.js";
import { pnpm, root } from "./pnpm.js";

const [given, ...wanted] = process.argv.slice(2);
const manifests = new Map(publishedPackages().map(({ manifest }) => [manifest.name, manifest]));
const unknown = wanted.find((name) => !manifests.has(name));
if (unknown) {
  console.error(`There is no package ${unknown}. There are: ${[...manifests.keys()].join(", ")}`);
  process.exit(2);
}

// A set is walked to its end, what is added on the way too.
const names = new Set(wanted.length > 0 ? wanted : manifests.keys());
for (const name of names) {
  const { dependencies, peerDependencies } = manifests.get(name) ?? {};
  for (const needed of Object.keys({ ...dependencies, ...peerDependencies })) {
    if (manifests.has(needed)) names.add(needed);
  }
}

const folder = given ? resolve(process.env.INIT_CWD ?? "", given) : join(root, "tarballs");
pnpm([...[...names].flatMap((name) => ["--filter", name]), "pack", "--pack-destination", folder]);
console.log(`The tarballs are in ${folder}`);
