import { withoutExtension } from "@docgenrc/core/plugin";

const UP_TO_LUA = /^(?:.*?\/)??lua\/(?:5\.\d\/)?/;
const SOURCE_FOLDER = /^(?:src|lib|library)\//;

/** The name that `require` takes for a file. With `topFolder`, it starts at the folder of that name. */
export function moduleNameOf(path: string, topFolder?: string): string {
  const stem = withoutExtension(path).replace(/^(?:\.{0,2}\/)+/, "");
  const top = topFolder === undefined ? -1 : `/${stem}/`.indexOf(`/${topFolder}/`);
  const below = top >= 0 ? stem.slice(top) : stem.replace(UP_TO_LUA.test(stem) ? UP_TO_LUA : SOURCE_FOLDER, "");
  return below.replace(/\/init$/, "").replaceAll("/", ".");
}
