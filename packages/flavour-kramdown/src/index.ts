import { defineFlavour, type Flavour } from "@docgenrc/core";
import {
  escapeAttribute,
  explicitAnchors,
  htmlAnchor,
  type MarkdownSyntax,
  type WriteOptions,
  writeMarkdown,
} from "@docgenrc/markdown";
import * as v from "valibot";

const syntax: MarkdownSyntax = {
  fence: "~",
  anchor: (id) => htmlAnchor("id", id),
  math: (tex) => `$$${tex}$$`,
  foreign: {
    headingId: (id) => (/^[A-Za-z][\w:-]*$/.test(id) ? ` {#${id}}` : `\n{: id="${escapeAttribute(id)}"}`),
    escapable: /[\\.*_+`<>()[\]{}#!:|"'$=-]/,
    // Tables, attribute lists, footnotes, dashes, guillemets, the end-of-block marker and maths.
    active: /\||\{(?=[:#])|\[(?=\^)|-(?=-)|<(?=<)|>(?=>)|(?<=^|\n)\^|\$/,
    strike: (text) => `<del>${text}</del>`,
    openContainerTag: (tag) => `${tag.slice(0, -1)} markdown="1">`,
  },
};

const kramdown: Flavour<WriteOptions> = defineFlavour({
  contract: 1,
  name: "kramdown",
  extension: ".md",
  options: v.strictObject({ verbatim: v.optional(v.boolean(), false) }),
  anchors: explicitAnchors,
  render: (site, { options }) => writeMarkdown(site, syntax, options),
});

export default kramdown;
