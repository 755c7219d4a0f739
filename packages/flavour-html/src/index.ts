import { defineFlavour, type Flavour, grantAnchors } from "@docgenrc/core";
import { slug } from "github-slugger";
import { type HtmlOptions, optionsSchema } from "./options.js";
import { renderSite } from "./site/render.js";

export type { HtmlOptions };

const html: Flavour<HtmlOptions> = defineFlavour({
  contract: 1,
  name: "html",
  extension: ".html",
  options: optionsSchema,
  joinsPages: (options) => options.singlePage,
  // GitHub's slugs, so that the links that authors wrote for it keep working.
  anchors: (headings) => grantAnchors(headings, slug),
  render: renderSite,
});

export default html;
