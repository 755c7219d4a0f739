import { defineFlavour, type Flavour, grantAnchors } from "@docgenrc/core";
import * as v from "valibot";
import { writePage } from "./blocks.js";

export interface TextOptions {
  /** The column at which prose wraps. */
  width: number;
}

const text: Flavour<TextOptions> = defineFlavour({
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
  render: (site, { options }) =>
    site.pages.map((page) => ({
      path: page.file,
      content: writePage(page.blocks, options.width),
    })),
});

export default text;
