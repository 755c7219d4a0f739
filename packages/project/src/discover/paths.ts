// Paths here start from the root and are `/`-separated. The root itself is "".

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const depthOf = (path: string): number => path.split("/").length - 1;

export const isBelow = (folder: string, path: string): boolean => folder === "" || path.startsWith(`${folder}/`);

const TEMPLATE_ENDING = /(?<=\.h)\.(?:in|cmake|cmake\.?in|meson)$/i;

/** A header's template, such as `config.h.in`, stands for the header. */
export const withoutTemplateEnding = (path: string): string => path.replace(TEMPLATE_ENDING, "");

export { isHeader } from "@docgenrc/c-syntax";

/** A file's name without any ending. */
export const stemOf = (path: string): string => nameOf(path).replace(/\..*/, "");

export const isLua = (path: string): boolean => /\.lua$/i.test(path);

export const isCSource = (path: string): boolean => /\.c$/i.test(path);

export const isCOrCppSource = (path: string): boolean => /\.c(?:c|pp|xx)?$/i.test(path);

/** Those of the paths that have the fewest folders. */
export function shallowest(paths: string[]): string[] {
  const least = paths.reduce((depth, path) => Math.min(depth, depthOf(path)), Infinity);
  return paths.filter((path) => depthOf(path) === least);
}

/** A part of the manual, which declares nothing. */
export const isPage = (path: string): boolean => /\.(?:dox|md|markdown)$/i.test(path);
