import { count } from "@docgenrc/core/build";
import type { Allotment } from "../discover/discovery.js";
import { isHeader, isLua } from "../discover/paths.js";
import { isPrivateModule } from "./lua-api.js";
import { hasPrivateName } from "./places.js";
import type { PublicApi } from "./public-api.js";
import type { Tree } from "./tree.js";

/** One line on what was chosen and why. With `verbose`, a further one for each file that is left out. */
export function explainPublicApi(
  api: PublicApi,
  choices: Allotment[],
  sources: string[],
  tree: Tree,
  verbose: boolean,
): string[] {
  const shown = new Set(choices.flatMap(({ paths, publicFiles }) => [...(publicFiles ?? paths)]));
  const leftOut = api.whyAll ? [] : sources.filter((path) => !shown.has(path));
  const parts = choices.flatMap(({ reading, paths }) =>
    reading?.settings?.files ? `${count(paths.length, "file")}, by ${reading.settings.file}` : [],
  );
  for (const [evidence, noun] of [
    [api.headers, "header"],
    [api.moduleList, "module"],
  ] as const) {
    const number = evidence?.files.filter((path) => shown.has(path)).length;
    if (evidence && number) parts.push(`${count(number, noun)}, by ${evidence.by}`);
  }
  const hasEvidence = parts.length > 0;
  if (!hasEvidence) {
    const outcome = api.whyAll ? `${api.whyAll}, so nothing is hidden` : "all is shown that is not set aside";
    parts.push(`no evidence; ${outcome}`);
  }
  const advice = `${count(leftOut.length, "file")} left out. Name a PATH to read others`;
  const line = `Public API: ${[...parts, ...(leftOut.length > 0 ? [advice] : [])].join("; ")}.`;
  if (!verbose) return [line];
  const lending = new Set(choices.flatMap(({ paths }) => paths));
  const why = (path: string): string => {
    if (lending.has(path) && !isHeader(path)) return "no header; its comments may describe what a public one declares";
    const isPrivate = isLua(path) ? isPrivateModule(path) : hasPrivateName(path);
    const otherwise = hasEvidence ? "the evidence does not name it" : "no dialect in use reads it";
    return tree.places.whyAside(path) ?? (isPrivate ? "a private name" : otherwise);
  };
  return [line, ...leftOut.map((path) => `  left out ${path}: ${why(path)}`)];
}
