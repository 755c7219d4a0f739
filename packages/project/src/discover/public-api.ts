import { chooseRockspec } from "../about/rockspec.js";
import type { Library } from "./library.js";
import { isCOrCppSource, isCSource, isLua } from "./paths.js";
import { findPublicC, type PublicC } from "./public-c.js";
import { findPublicModules, isPrivateModule, type ModuleList } from "./public-modules.js";
import { MAX_SCRIPT_SHARE } from "./thresholds.js";

/** What the dialects that know a public API may read and show. */
export interface PublicApi extends PublicC {
  /** The files that a dialect of modules may read. */
  modules: ReadonlySet<string>;
  moduleList?: ModuleList | undefined;
  listsUnmarkedModules: boolean;
  /** Why nothing is hidden. */
  whyAll?: string | undefined;
}

/** A program that runs Lua registers modules for its own scripts. */
const LUA_HOST = /\bluaL?_newstate\b/;

export async function findPublicApi(library: Library): Promise<PublicApi> {
  const { tree, sources, own } = library;
  const rockspec = chooseRockspec(tree.files);
  const c = findPublicC(library, rockspec !== undefined);
  const isOpen = c.whyOpen !== undefined;
  const isHost = (): boolean => own.some((path) => isCSource(path) && LUA_HOST.test(tree.textOf(path)));
  const mayBeCModule = rockspec !== undefined || (!c.headers && !isHost());
  const moduleList = await findPublicModules({ ...library, rockspec, isOpen, mayBeCModule });
  if (isOpen && !moduleList) return { ...showAll(sources, c.whyOpen), ...c };
  // The headers of a module in C are no API, unless something says so.
  const isRock = moduleList?.files.some(isCOrCppSource) === true && !c.headers;
  return {
    ...(isRock && rockspec === undefined ? findPublicC(library, true) : c),
    modules: new Set(moduleList?.files ?? own.filter((path) => !isPrivateModule(path))),
    moduleList,
    listsUnmarkedModules:
      moduleList !== undefined || rockspec !== undefined || own.filter(isLua).length > MAX_SCRIPT_SHARE * own.length,
  };
}

export function showAll(sources: string[], whyAll?: string): PublicApi {
  const cFiles = sources.filter((path) => !isLua(path));
  return { cFiles, shownC: new Set(cFiles), modules: new Set(sources), listsUnmarkedModules: true, whyAll };
}
