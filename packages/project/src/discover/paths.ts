// Paths here start from the root and are `/`-separated. The root itself is "".

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const depthOf = (path: string): number => path.split("/").length - 1;

export const isBelow = (folder: string, path: string): boolean => folder === "" || path.startsWith(`${folder}/`);

export const isHeader = (path: string): boolean => /\.h(?:\.in)?$/i.test(path);

export const isLua = (path: string): boolean => /\.lua$/i.test(path);

export const isCSource = (path: string): boolean => /\.c$/i.test(path);

export const isCOrCppSource = (path: string): boolean => /\.c(?:c|pp|xx)?$/i.test(path);

/** Those of the paths that have the fewest folders. */
export function shallowest(paths: string[]): string[] {
  const least = paths.reduce((depth, path) => Math.min(depth, depthOf(path)), Infinity);
  return paths.filter((path) => depthOf(path) === least);
}
