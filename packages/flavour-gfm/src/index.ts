import { defineFlavour, type Flavour } from "@docgenrc/core";
import { githubAnchors, htmlAnchor, type MarkdownSyntax, type WriteOptions, writeMarkdown } from "@docgenrc/markdown";
import * as v from "valibot";

export interface GfmOptions extends WriteOptions {
  fence: "backticks" | "tildes";
}

const syntax: Omit<MarkdownSyntax, "fence"> = {
  anchor: (id) => htmlAnchor("name", id),
  math(tex, display) {
    if (display) return `$$${tex}$$`;
    // GitHub reads Markdown inside plain dollars first; the backticks stop that.
    return /[*_<[]|\\\W/.test(tex) ? `$\`${tex}\`$` : `$${tex}$`;
  },
};

const gfm: Flavour<GfmOptions> = defineFlavour({
  contract: 1,
  name: "gfm",
  extension: ".md",
  options: v.strictObject({
    verbatim: v.optional(v.boolean(), false),
    fence: v.optional(v.picklist(["backticks", "tildes"]), "backticks"),
  }),
  anchors: githubAnchors,
  render: (site, { options }) =>
    writeMarkdown(site, { ...syntax, fence: options.fence === "tildes" ? "~" : "`" }, options),
});

export default gfm;
