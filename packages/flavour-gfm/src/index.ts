import { definePagedFlavour, type Flavour } from "@docgenrc/core/plugin";
import { githubAnchors, htmlAnchor, type MarkdownSyntax, type WriteOptions, writePage } from "@docgenrc/markdown";
import * as v from "valibot";

export interface GfmOptions extends WriteOptions {
  fence: "backticks" | "tildes";
}

const syntax: Omit<MarkdownSyntax, "fence"> = {
  anchor: (id) => htmlAnchor("name", id),
  // A formula on display comes here only from a place where no fence can stand.
  math(written, display, place) {
    const styled = display ? `\\displaystyle ${written}` : written;
    const tex = place === "cell" ? styled.replaceAll("|", "\\|") : styled;
    // GitHub reads Markdown inside plain dollars first; the backticks stop that.
    return /[*_<[~$]|&\w+;|\\\W/.test(tex) ? `$\`${tex}\`$` : `$${tex}$`;
  },
};

const gfm: Flavour<GfmOptions> = definePagedFlavour({
  contract: 1,
  name: "gfm",
  extension: ".md",
  options: v.strictObject({
    verbatim: v.optional(v.boolean(), false),
    fence: v.optional(v.picklist(["backticks", "tildes"]), "backticks"),
  }),
  anchors: githubAnchors,
  renderPage: (page, { options }) => ({
    content: writePage(page, { ...syntax, fence: options.fence === "tildes" ? "~" : "`" }, options),
  }),
});

export default gfm;
