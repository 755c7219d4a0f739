import { definePagedFlavour, type Flavour } from "@docgenrc/core/plugin";
import { explicitAnchors, kramdownSyntax, type WriteOptions, writePage } from "@docgenrc/markdown";
import * as v from "valibot";

const kramdown: Flavour<WriteOptions> = definePagedFlavour({
  contract: 1,
  name: "kramdown",
  extension: ".md",
  options: v.strictObject({ verbatim: v.optional(v.boolean(), false) }),
  anchors: explicitAnchors,
  renderPage: (page, { options }) => ({ content: writePage(page, kramdownSyntax, options) }),
});

export default kramdown;
