import { definePagedFlavour, type Flavour, grantAnchors } from "@docgenrc/core/plugin";
import { slug } from "github-slugger";
import { type HtmlOptions, optionsSchema } from "./options.js";
import { redirectFiles } from "./site/redirects.js";
import { renderPage, siteFiles } from "./site/render.js";
import { SharedSite } from "./site/shared-site.js";

export type { HtmlOptions };

const html: Flavour<HtmlOptions> = definePagedFlavour<HtmlOptions, SharedSite, string>({
  contract: 1,
  name: "html",
  extension: ".html",
  options: optionsSchema,
  codes: ["missing-file", "missing-image", "unreadable-math"],
  joinsPages: (options) => options.singlePage,
  // GitHub's slugs, so that the links that authors wrote for it keep working.
  anchors: (headings) => grantAnchors(headings, slug),
  wishes: ({ title, readme }) => ({
    title,
    readme,
    landingPage: true,
    symbolIndex: true,
    findsPagesByTitle: true,
    checksImages: true,
    usedBy: true,
  }),
  start: (site, context) => new SharedSite(site, context),
  renderPage,
  finish(records, context, site) {
    const files = siteFiles(records, context, site);
    return context.options.redirects === false ? files : [...files, ...redirectFiles(context.redirects(), site)];
  },
});

export default html;
