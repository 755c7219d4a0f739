// npm's trusted publishing accepts a package only if its `repository` is the one whose workflow publishes it. The
// release writes that in, so that it is right wherever the project is hosted, and after a move.
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { publishedPackages } from "./packages.js";
import { root } from "./pnpm.js";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) {
  console.error("Set GITHUB_SERVER_URL (https://github.com) and GITHUB_REPOSITORY (OWNER/NAME), as a workflow does.");
  process.exit(2);
}

for (const { folder, manifest } of publishedPackages()) {
  const repository = { type: "git", url: `git+${server}/${name}.git`, directory: relative(root, folder) };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify({ ...manifest, repository }, undefined, 2)}\n`);
}
