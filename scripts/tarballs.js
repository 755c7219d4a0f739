// Packs every package into one folder: the argument, or tarballs/ at the root.
import { join, resolve } from "node:path";
import { pnpm, root } from "./pnpm.js";

const [given] = process.argv.slice(2);
const folder = given ? resolve(process.env.INIT_CWD ?? "", given) : join(root, "tarballs");
pnpm(["--filter", "./packages/*", "--filter", "./apps/*", "pack", "--pack-destination", folder]);
console.log(`The tarballs are in ${folder}`);
