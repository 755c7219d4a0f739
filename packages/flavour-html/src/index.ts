import { definePagedFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import { slug } from "github-slugger";
import { type HtmlOptions, optionsSchema } from "./options.js";
import { loadMarkdownWriter } from "./site/llms.js";
import { redirectFiles } from "./site/redirects.js";
import { type Part, renderPage, siteFiles } from "./site/render.js";
import { SharedSite } from "./site/shared-site.js";

export type { HtmlOptions };

const html: Flavour<HtmlOptions> = definePagedFlavour<HtmlOptions, SharedSite, Part>({
  contract: 1,
  name: "html",
  extension: ".html",
  options: optionsSchema,
  codes: ["dead-link", "missing-file", "missing-image", "unreadable-math"],
  joinsPages: (options) => options.singlePage,
  // GitHub's slugs, so that the links that authors wrote for it keep working.
  anchors: (headings) => grantAnchors(headings, slug),
  wishes: ({ title, readme, sourceUrl }) => ({
    title,
    readme,
    sourceUrl,
    landingPage: true,
    symbolIndex: true,
    findsPagesByTitle: true,
    checksImages: true,
    usedBy: true,
  }),
  load: ({ llmsTxt }) => (llmsTxt ? loadMarkdownWriter() : undefined),
  start: (site, context) => new SharedSite(site, context),
  renderPage,
  finish(parts, context, site) {
    const files = siteFiles(parts, context, site);
    return context.options.redirects === false ? files : [...files, ...redirectFiles(context.redirects(), site)];
  },
});

export default html;
