import type { SharedContext } from "@docgenrc/core/plugin";

/** A header, or a template that the build makes one from. */
const HEADER = /\.(?:h|hh|hpp|hxx)(?:\.(?:in|cmake|cmakein|meson))?$/i;
/** The macros of these folders are not the library's own. A header there counts only if an `#include` names it. */
const OTHER_CODE =
  /^(?:\..*|node_modules|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|_?deps|contrib|subprojects|_?build(?:dir)?|cmake-build-.*|dist|tests?|examples?|samples?|demos?|tutorials?|docs?)\/$/i;
/** A folder that holds one of these is a build tree, or docgen's own output. */
const GENERATED = ["CMakeCache.txt", "meson-private/", ".docgen-manifest.json"];
/** The root may be a whole operating system, or a home folder. Only so many of its folders are listed. */
const MAX_FOLDERS = 500;

export const isHeaderPath = (path: string): boolean => HEADER.test(path);

export interface FoundHeaders {
  /** Those in shallow folders first. */
  paths: string[];
  isComplete: boolean;
}

/** The project's own headers, whether they are sources or not. */
export function findHeaders({ list }: SharedContext): FoundHeaders {
  const paths: string[] = [];
  const folders = [""];
  for (let index = 0; index < Math.min(folders.length, MAX_FOLDERS); index++) {
    const folder = folders[index] ?? "";
    const names = list(folder || ".") ?? [];
    if (folder !== "" && GENERATED.some((name) => names.includes(name))) continue;
    for (const name of names) {
      if (HEADER.test(name)) paths.push(folder + name);
      else if (name.endsWith("/") && !OTHER_CODE.test(name)) folders.push(folder + name);
    }
  }
  return { paths, isComplete: folders.length <= MAX_FOLDERS };
}
