import { definePagedFlavour, type Flavour } from "@docgenrc/core/plugin";
import {
  escapeAttribute,
  explicitAnchors,
  type MarkdownSyntax,
  type WriteOptions,
  writePage,
} from "@docgenrc/markdown";
import * as v from "valibot";

const idAttribute = (id: string): string =>
  /^[A-Za-z][\w:.-]*$/.test(id) ? `{#${id}}` : `{id="${escapeAttribute(id)}"}`;

const syntax: MarkdownSyntax = {
  fence: "~",
  // A span, unlike raw HTML, is a link target in LaTeX too.
  anchor: (id) => `[]${idAttribute(id)}`,
  math: (tex, display) => (display ? `$$${tex}$$` : `$${tex}$`),
  foreign: {
    headingId: (id) => ` ${idAttribute(id)}`,
    escapable: /./,
    // Line blocks, raw TeX, super- and subscripts, maths, citations, attributes and dashes.
    active: /[|^~$]|\\(?!\n)|(?<!\w)@|(?<=^|[\])])\{|-(?=-)/,
  },
};

const pandoc: Flavour<WriteOptions> = definePagedFlavour({
  contract: 1,
  name: "pandoc",
  extension: ".md",
  options: v.strictObject({ verbatim: v.optional(v.boolean(), false) }),
  anchors: explicitAnchors,
  renderPage: (page, { options }) => ({ content: writePage(page, syntax, options) }),
});

export default pandoc;
