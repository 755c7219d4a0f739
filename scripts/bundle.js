// Makes `npm install git+…` work: npm runs this in its own clone, and then installs the root package, whose commands
// point into bundle/, a self-contained copy of docgenrc.
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { pnpm, root } from "./pnpm.js";

/** @returns {void} */
function makeBundle() {
  // The settings of the outer install, such as --global, are not meant for this one.
  const outer = /^npm_config_(?:global|location|prefix|local_prefix|omit|include|force|user_agent)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  pnpm(
    ["install", "--frozen-lockfile", "--prod=false", "--ignore-scripts", "--config.confirm-modules-purge=false"],
    env,
  );
  pnpm(["run", "build:types"], env);
  // npm cannot pack hard links or symbolic links.
  const asPlainFiles = ["--config.node-linker=hoisted", "--config.package-import-method=copy"];
  pnpm(["--filter", "docgenrc", "deploy", "--legacy", "--prod", "--ignore-scripts", ...asPlainFiles, "bundle"], env);
  // cosmiconfig's optional peer. pnpm links it because the workspace has it, whatever its overrides say.
  rmSync(join(root, "bundle/node_modules/typescript"), { recursive: true, force: true });
}

/**
 * With --global, npm's own preparing of its clone leaves a link to that clone where the package is to go. It would
 * then unpack through the link, and delete the result with the clone.
 * @returns {void}
 */
function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix = "", npm_package_name: name = "" } = process.env;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() && existsSync(place);
  if (!isLink || !basename(root).startsWith("git-clone") || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

// pnpm runs `prepare` too, on every install of a checkout. npm runs it twice.
if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  if (existsSync(join(root, "bundle"))) unlinkTemporaryClone();
  else makeBundle();
}
