import { posix } from "node:path";
import { type Context, leavesFolder, type OutputFile } from "@docgenrc/core/plugin";
import type { SharedSite } from "./shared-site.js";

const JEKYLL_NAME = /^_(?:config\.(?:ya?ml|toml)|layouts\/|posts\/)$/;
const PAGE = /\.(?:md|markdown)$/i;
const DROPPED_BY_JEKYLL = /(?:^|\/)[_.#~]/;

/**
 * GitHub Pages would run Jekyll, which drops the pages whose names start with `_`. The marker that stops it would
 * also switch off a Jekyll site that the user has in the same folder.
 */
export function noJekyllMarker({ folder, pageFiles }: SharedSite, context: Context): OutputFile[] {
  const isNeeded = pageFiles.some((file) => DROPPED_BY_JEKYLL.test(file));
  // A flavour cannot look into a folder outside the project.
  const isWanted = folder === undefined || (leavesFolder(folder) ? isNeeded : !isJekyllSite(folder, context));
  return isWanted ? [{ path: ".nojekyll", content: "", isMarker: true }] : [];
}

function isJekyllSite(folder: string, { list, include }: Context): boolean {
  const names = list(folder) ?? [];
  if (names.some((name) => JEKYLL_NAME.test(name))) return true;
  return names.some((name) => PAGE.test(name) && include(posix.join(folder, name))?.startsWith("---\n"));
}
