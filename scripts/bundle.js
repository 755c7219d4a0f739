// Makes `npm install git+…` work: npm runs this in its own clone, and then installs the root package, whose commands
// point into bundle/, a self-contained copy of docgenrc.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./pnpm.js";

// pnpm runs `prepare` too, on every install of a checkout; and npm runs it twice.
if (process.env.npm_config_user_agent?.startsWith("npm/") && !existsSync(join(root, "bundle"))) {
  // The settings of the outer install, such as --global, are not meant for this one.
  const outer = /^npm_config_(?:global|location|prefix|local_prefix|omit|include|force|user_agent)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // npm cannot pack hard links or symbolic links.
  const asCopies = ["--config.package-import-method=copy"];
  pnpm(
    ["install", "--frozen-lockfile", "--prod=false", "--ignore-scripts", "--config.confirm-modules-purge=false"],
    env,
  );
  pnpm(["run", "build"], env);
  // Only plugin authors need types from this install, and these are slow to make.
  pnpm(["run", "build:types", "--filter", "@docgenrc/testkit"], env);
  pnpm(
    [
      "--filter",
      "docgenrc",
      "deploy",
      "--legacy",
      "--prod",
      "--ignore-scripts",
      "--config.node-linker=hoisted",
      ...asCopies,
      "bundle",
    ],
    env,
  );
}
