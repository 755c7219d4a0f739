import type { CodeBlock, LinkPiece } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { type ForeignSyntax, fenced, type MarkdownSyntax } from "@docgenrc/markdown";
import { LINK_LABEL } from "./labels.js";

/** Sphinx warns of a language that Pygments lacks, so any other is plain text. */
const HIGHLIGHTED = new Set(
  "bash c cmake console cpp css diff html ini java javascript js json lua make python ruby rust sh shell sql toml vim xml yaml".split(
    " ",
  ),
);

/** A MyST directive. Its fence is of tildes, since the argument may hold code spans. */
export function directive(name: string, argument: string, options: string[], content: string): string {
  const parts = [options.join("\n"), content].filter(Boolean).join("\n\n");
  const fence = fenced(options.length > 0 || content === "" ? parts : `\n${parts}`, undefined, { fence: "~" });
  return fence.replace("\n", () => `{${name}}${argument && ` ${argument}`}\n`);
}

export function target(label: string): string {
  return `(${label})=`;
}

function codeBlock({ text, language = "" }: CodeBlock): string {
  const lexer = HIGHLIGHTED.has(language.toLowerCase()) ? language.toLowerCase() : "text";
  // Without `force`, Sphinx warns of a fragment that its lexer cannot read.
  return text.trim() === "" ? "" : directive("code-block", lexer, [":force:"], text);
}

/** MyST offers a Markdown link to the parser of every domain, which is most of a build's time. A role is only looked up. */
function link({ url, content }: LinkPiece): string | undefined {
  const text = url.startsWith(LINK_LABEL) ? plainText(content) : "";
  if (!/^[^<`|\\]+$/.test(text) || content.length > 1) return undefined;
  const role = `{ref}\`${text} <${url}>\``;
  const [only] = content;
  return typeof only === "object" && only.type === "code" ? `<code>${role}</code>` : role;
}

function inlineMath(tex: string): string {
  return tex.includes("`") ? `{math}\`\` ${tex.replace(/`+/g, "`")} \`\`` : `{math}\`${tex}\``;
}

/** MyST without extensions, written so that the usual extensions change nothing. */
export const syntax: MarkdownSyntax & { foreign: ForeignSyntax } = {
  fence: "~",
  // MyST has no target within a line, so the enclosing section gets its label.
  anchor: () => "",
  math: (tex, _display, place) => (place ? inlineMath(tex) : directive("math", "", [], `{${tex}}`)),
  foreign: {
    headingId: () => "",
    escapable: /./,
    // Roles, substitutions, maths, strike-through, targets and block breaks.
    active: /[{~$]|(?<=\))=|\+(?=\+\+)/,
    strike: (text) => `<del>${text}</del>`,
    cutsRowsFirst: true,
    link,
    codeBlock,
    // Docutils allows its own rule only between two blocks of a section.
    rule: "<hr>",
    callout: (kind, title, body) => directive("admonition", title, [`:class: ${kind}`], body || "<!-- -->"),
  },
};
