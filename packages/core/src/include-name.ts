import { posix } from "node:path";

const HEADER = /\.h(?:h|pp|xx)?(?:\.in)?$/i;
const REFUSAL = /^[ \t]*#[ \t]*error\b.{0,300}\bdirectly\b.*/im;
const HEADER_NAME = /[\w./+-]+\.h\b/g;
const INCLUDED_FOLDER = /^[ \t]*#[ \t]*include[ \t]*[<"]([\w.+-]+)\/[\w.+-]+[>"]/gm;

interface IncludeRule {
  name: string;
  apply(path: string, text: string): string | undefined;
}

/** How a program names a header. The first rule that applies wins; without one, by its file name. */
const RULES: IncludeRule[] = [
  { name: "the path below an include folder", apply: (path) => /^(?:.*\/)?(?:includes?|inc)\/(.+)$/.exec(path)?.[1] },
  {
    name: "it includes its neighbours through their folder",
    apply(path, text) {
      const folder = posix.basename(posix.dirname(path));
      const isNamed = [...text.matchAll(INCLUDED_FOLDER)].some(([, included]) => included === folder);
      return isNamed ? `${folder}/${posix.basename(path)}` : undefined;
    },
  },
  { name: "the path below src", apply: (path) => /^(?:.*\/)?src\/(.+)$/.exec(path)?.[1] },
];

export const isHeader = (file: string): boolean => HEADER.test(file);

/**
 * Gives a function that names a header as a program includes it, and any other file not at all. `include` reads a file
 * of the project, and `rootPath` is the project's own folder, which may lie below an include folder.
 */
export function includeNamer(
  include: (path: string) => string | undefined,
  rootPath = "",
): (file: string) => string | undefined {
  const byFile = new Map<string, string>();
  const nameOf = (file: string): string => {
    const path = posix.join(rootPath, file).replace(/\.in$/, "");
    const text = include(file) ?? "";
    return RULES.map((rule) => rule.apply(path, text)).find(Boolean) ?? posix.basename(path);
  };
  /** A header may refuse to be included directly, and name another. */
  const ofFile = (file: string): string => {
    const named = REFUSAL.exec(include(file) ?? "")?.[0].match(HEADER_NAME);
    const other = named?.find((name) => posix.basename(name) !== posix.basename(file, ".in"));
    if (other === undefined) return nameOf(file);
    const neighbour = posix.join(posix.dirname(file), other);
    return include(neighbour) === undefined ? other : nameOf(neighbour);
  };
  return (file) => {
    if (isHeader(file) && !byFile.has(file)) byFile.set(file, ofFile(file));
    return byFile.get(file);
  };
}
