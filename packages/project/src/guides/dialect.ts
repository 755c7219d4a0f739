import { posix } from "node:path";
import { code, type Dialect, type Entry, type Prose, type Source } from "@docgenrc/core/plugin";
import { MASKED_CODE, maskCode, plainText } from "@docgenrc/core/prose";

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---\n/;
const TITLE = /^\s*(?:# +(.+?)(?: +#+)?|(\S.*)\n==+) *(?:\n|$)/;
/** In a text whose code is masked: a link to an entry, any other brackets, or code. */
const MAY_REFER = new RegExp(String.raw`\[([^[\]]*)\]\(@ref +([^\s()]+)(?:\(\))?\)|\[[^[\]]*\]|${MASKED_CODE}`, "g");
const NAME_IN_CODE = /^`(([A-Za-z_][\w.:]*)(?:\(\))?)`$/;

/** Reads the config's `guides`: each Markdown file is a page, whatever the dialect of the sources. */
export const guides: Dialect = {
  contract: 1,
  name: "guides",
  extensions: [".md", ".markdown"],
  parse: (source) => [readGuide(source)],
};

function readGuide({ path, text }: Source): Entry {
  const matter = FRONT_MATTER.exec(text)?.[0] ?? "";
  const [heading = "", hashed, underlined] = TITLE.exec(text.slice(matter.length)) ?? [];
  const written = hashed ?? underlined ?? /^title: *["']?(.+?)["']?$/m.exec(matter)?.[1];
  const opening = matter + heading;
  return {
    kind: "page",
    name: path,
    title: written === undefined ? posix.parse(path).name : plainText([written]).trim(),
    location: { file: path, line: 1 },
    body: withReferences(text.slice(opening.length), path, opening.split("\n").length),
  };
}

/** A code span that is a documented name links to it, and so does `[text](@ref name)`. */
function withReferences(markdown: string, file: string, firstLine: number): Prose {
  const prose: Prose = [];
  let done = 0;
  let line = firstLine;
  for (const { 0: match, 1: label, 2: target, index } of maskCode(markdown).matchAll(MAY_REFER)) {
    const [, span = "", name = target] = NAME_IN_CODE.exec(markdown.slice(index, index + match.length)) ?? [];
    if (name === undefined) continue;
    const before = markdown.slice(done, index);
    line += before.split("\n").length - 1;
    const words = label ? [markdown.slice(index + 1, index + 1 + label.length)] : undefined;
    prose.push(
      before,
      target === undefined
        ? { type: "ref", name, content: [code(span)], optional: true }
        : { type: "ref", name, content: words, location: { file, line } },
    );
    line += markdown.slice(index, index + match.length).split("\n").length - 1;
    done = index + match.length;
  }
  return [...prose, markdown.slice(done)].filter((part) => part !== "");
}
