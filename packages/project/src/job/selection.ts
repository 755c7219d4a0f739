import { type Exclusions, findExclusions, findSources, type Report } from "@docgenrc/core/build";
import { wildcardMatcher } from "@docgenrc/core/plugin";
import { listOf } from "../config/schema.js";
import { isCOrCppSource, isHeader } from "../discover/paths.js";
import { declarationsOf, fromRoot, type Project } from "./project.js";

/** What the config's `public`, `exclude` and `hide` come to. They hold for every input. */
export interface Selection {
  /** The files that `public` names. */
  named: string[] | undefined;
  /** The sources among them that only a folder or glob took in, beside headers: they lend their comments. */
  lending: ReadonlySet<string>;
  excluded: Exclusions;
  isHidden: ((name: string) => boolean) | undefined;
}

const GLOB_WITHOUT_FOLDER = /^[^/]*[*?[{][^/]*$/;

export async function findSelection(project: Project, report: Report): Promise<Selection> {
  const { root, config } = project;
  // As in a .gitignore, `*_priv.h` is meant for every folder.
  const unwanted = listOf(config.exclude).map((pattern) => pattern.replace(GLOB_WITHOUT_FOLDER, "**/$&"));
  const excluded = await findExclusions(unwanted, root);
  const hidden = listOf(config.hide);
  const isHidden = hidden.length > 0 ? wildcardMatcher(hidden, { starCrossesFolders: true }) : undefined;
  if (config.public === undefined) return { named: undefined, lending: new Set(), excluded, isHidden };

  const patterns = listOf(config.public);
  const extensions = [".dox", ".h", ".c", ...declarationsOf(project).comments.flatMap((dialect) => dialect.extensions)];
  const found = await findSources(patterns, { root, extensions, report, staysInside: true });
  const named = found.paths.filter((path) => !excluded.has(path));
  const exact = new Set(patterns.map((pattern) => fromRoot(pattern, root, root)));
  const lending = named.some(isHeader) ? named.filter((path) => isCOrCppSource(path) && !exact.has(path)) : [];
  return { named, lending: new Set(lending), excluded, isHidden };
}
