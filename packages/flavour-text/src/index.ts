import { definePagedFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import * as v from "valibot";
import { writePage } from "./blocks.js";

export interface TextOptions {
  /** The column at which prose wraps. */
  width: number;
}

const text: Flavour<TextOptions> = definePagedFlavour({
  contract: 1,
  name: "text",
  extension: ".txt",
  options: v.strictObject({
    width: v.optional(
      v.pipe(v.number(), v.integer("must be a whole number"), v.minValue(20, "must be 20 or more")),
      80,
    ),
  }),
  anchors: (headings) => grantAnchors(headings, () => "section"),
  renderPage: (page, { options }) => ({ content: writePage(page.blocks, options.width) }),
});

export default text;
