import { chooseRockspec } from "../about/rockspec.js";
import { depthOf, isHeader, isLua } from "../discover/paths.js";
import type { Shown } from "../discover/share-out.js";
import { byExportMacro, byIncludeFolder, byInstallRules, type Evidence, isApplication } from "./c-api.js";
import { byLuaFolder, byRockspec, isPrivateModule, type ModuleList } from "./lua-api.js";
import type { Tree } from "./tree.js";

export interface PublicApi extends Shown {
  headers: Evidence | undefined;
  moduleList: ModuleList | undefined;
  /** Why nothing is hidden where there is no evidence. */
  whyAll: string | undefined;
}

export interface ApiQuestion {
  tree: Tree;
  sources: string[];
  /** The sources that are not set aside. */
  own: string[];
  textOf(path: string): string;
  /** False for a part that a settings file has decided, or that the dialect does not read. */
  wantsC: boolean;
  wantsModules: boolean;
}

/** For C and for Lua, the first evidence that names a file decides. */
export async function findPublicApi({
  tree,
  sources,
  own,
  textOf,
  wantsC,
  wantsModules,
}: ApiQuestion): Promise<PublicApi> {
  const rockspec = chooseRockspec(tree.files);
  const installed = wantsC && sources.some(isHeader) ? byInstallRules(tree, own, textOf) : undefined;
  const listed = wantsModules && rockspec ? await byRockspec(rockspec, tree) : undefined;
  const isDecided = installed ?? listed ?? (wantsC || wantsModules ? undefined : true);
  const whyOpen = isDecided ? undefined : whyNothingIsHidden(sources, own, textOf);
  const mayGuess = wantsC && !rockspec;
  const guessed = (): Evidence | undefined =>
    (whyOpen ? undefined : byIncludeFolder(own)) ?? byExportMacro(own, textOf);
  const headers = installed ?? (mayGuess ? guessed() : undefined);
  const whyAll = headers ? undefined : whyOpen;
  const moduleList = listed ?? (wantsModules && !whyAll ? byLuaFolder(tree) : undefined);

  const rest = whyAll ? sources : own;
  const c = mayGuess || headers ? rest.filter((path) => !isLua(path)) : [];
  const lending = headers ? sources.filter((path) => tree.places.mayDefinePublic(path)) : [];
  const modules = moduleList?.files ?? (whyAll ? rest : rest.filter((path) => !isPrivateModule(path)));
  return {
    headers,
    moduleList,
    whyAll,
    c: new Set([...c, ...lending, ...(headers?.files ?? [])]),
    publicHeaders: headers && new Set(headers.files),
    modules: new Set(wantsModules ? modules : []),
    // A few scripts in a C library are none of its API.
    listsUnmarkedModules:
      moduleList !== undefined || rockspec !== undefined || 2 * rest.filter(isLua).length > rest.length,
  };
}

export function showAll(sources: string[], whyAll: string): PublicApi {
  const all = new Set(sources);
  const none = { headers: undefined, moduleList: undefined, publicHeaders: undefined };
  return { ...none, whyAll, c: all, modules: all, listsUnmarkedModules: true };
}

function whyNothingIsHidden(sources: string[], own: string[], textOf: (path: string) => string): string | undefined {
  if (sources.every((path) => depthOf(path) === 0)) return "all sources are in one folder";
  return isApplication(own, textOf) ? "this is an application" : undefined;
}
