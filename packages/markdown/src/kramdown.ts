import { escapeAttribute, type ForeignSyntax, htmlAnchor, type MarkdownSyntax } from "./syntax.js";

/** An array's columns have no other spelling, and lose their rules. */
function withoutBars(tex: string): string {
  return tex.replace(/\\begin\{array\}\{[^{}]*\}|\\.|\|/g, (match) => {
    if (match === "|") return "\\vert ";
    return match === "\\|" ? "\\Vert " : match.replaceAll("|", "");
  });
}

/** For kramdown itself, and for Jekyll, which reads its pages with it. */
export const kramdownSyntax: MarkdownSyntax & { foreign: ForeignSyntax } = {
  fence: "~",
  anchor: (id) => htmlAnchor("id", id),
  math(tex, display, place) {
    if (!tex.includes("|") || (display && place === undefined)) return `$$${tex}$$`;
    // kramdown takes a line with a bar for a table's row, unless the bar is inside a tag. No tag helps in a cell.
    return place === "cell" ? `$$${withoutBars(tex)}$$` : `<span>$$${tex}$$</span>`;
  },
  foreign: {
    headingId: (id) => (/^[A-Za-z][\w:-]*$/.test(id) ? ` {#${id}}` : `\n{: id="${escapeAttribute(id)}"}`),
    escapable: /[\\.*_+`<>()[\]{}#!:|"'$=-]/,
    // Tables, attribute lists, footnotes, dashes, guillemets, the end-of-block marker and maths.
    active: /\||\{(?=[:#])|\[(?=\^)|-(?=-)|<(?=<)|>(?=>)|(?<=^|\n)\^|\$/,
    strike: (text) => `<del>${text}</del>`,
    openContainerTag: (tag) => `${tag.slice(0, -1)} markdown="1">`,
  },
};
