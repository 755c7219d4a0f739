import { definePagedFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import * as v from "valibot";
import { joinLines, writeBlocks } from "./blocks.js";
import { COLOUR_STYLE, withEscapes } from "./colours.js";
import { PLAIN_STYLE } from "./style.js";

// For flavours of other text files, which give the writer a style of their own.
export { joinLines, writeBlocks } from "./blocks.js";
export { phraseText } from "./inline.js";
export { apart, prefix, widthOf, wrap } from "./lines.js";
export { PLAIN_STYLE, type TextStyle } from "./style.js";

export interface TextOptions {
  /** The column at which prose wraps. */
  width: number;
  /** Mark headings and code with a terminal's colours. */
  color?: boolean | undefined;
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
    color: v.optional(v.boolean()),
  }),
  anchors: (headings) => grantAnchors(headings, () => "section"),
  renderPage({ blocks }, { options: { width, color } }) {
    const content = joinLines(writeBlocks(blocks, width, color ? COLOUR_STYLE : PLAIN_STYLE));
    return { content: color ? withEscapes(content) : content };
  },
});

export default text;
