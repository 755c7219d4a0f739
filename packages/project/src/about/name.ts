import { findHeadings, scanMarkdown } from "@docgenrc/core/prose";
import { chooseRockspec, readRockspec } from "./rockspec.js";

type TextOf = (path: string) => string;

const BUILD_FILES: [name: string, pattern: RegExp][] = [
  ["CMakeLists.txt", /^[ \t]*project\s*\(\s*(?:"([^"$@\n]+)"|([\w.+-]+)[\s)])/im],
  ["meson.build", /^[ \t]*project\s*\(\s*'([^'@\n]+)'\s*[,)]/m],
  ["configure.ac", /^AC_INIT\(\s*(?:\[([\w .+-]+)\]|([\w .+-]+))\s*,/m],
  ["configure.in", /^AC_INIT\(\s*(?:\[([\w .+-]+)\]|([\w .+-]+))\s*,/m],
];
/** Names that a template leaves, and headings that name a chapter. */
const NO_NAME =
  /^(?:readme|about|overview|introduction|(?:table of )?contents|description|name|synopsis|installation)$/i;
const LONGEST_NAME = 80;

/** The first name that a file at the root states. Never the folder's, which differs between checkouts. */
export async function findName(
  files: string[],
  readme: string | undefined,
  textOf: TextOf,
): Promise<string | undefined> {
  for (const [file, pattern] of BUILD_FILES) {
    const match = files.includes(file) ? pattern.exec(textOf(file)) : undefined;
    if (match) return (match[1] ?? match[2])?.trim();
  }
  const rockspec = chooseRockspec(files);
  const name = rockspec === undefined ? undefined : (await readRockspec(textOf(rockspec))).get("package");
  if (name?.kind === "string" && name.value !== "") return name.value;
  return readme === undefined ? undefined : firstHeading(textOf(readme));
}

function firstHeading(markdown: string): string | undefined {
  const [first] = findHeadings(scanMarkdown(markdown));
  const inHtml = /<h1\b[^<>]*>([\s\S]{0,1000}?)<\/h1>/i.exec(markdown.slice(0, 2000))?.[1];
  const isTitle = first && (first.level === 1 || /^\s*#/.test(markdown));
  const name = (inHtml ?? (isTitle ? first.text : ""))
    .slice(0, 2000)
    .replace(/!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])?|<[^<>]*>|\{#[\w-]+\}/g, "")
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, "$1")
    .replace(/[*`]/g, "")
    .replace(/\s+/g, " ")
    .trim();
  return name === "" || name.length > LONGEST_NAME || NO_NAME.test(name) ? undefined : name;
}
