import {
  definePagedFlavour,
  type Flavour,
  type LinkedPage,
  type PageContext,
  type RenderedPage,
} from "@docgenrc/core/plugin";
import { explicitAnchors, writePage } from "@docgenrc/markdown";
import type { SiteGenerator } from "./generator.js";
import { optionsSchema, type SiteOptions } from "./options.js";
import { PageUrls } from "./page-urls.js";
import { ProseAdapter } from "./prose-adapter.js";
import { navigationItems, type SharedSite, startSite } from "./site.js";
import { writeFrontMatter } from "./yaml.js";

export type { FoundSite, NavigationItem, SiteGenerator, SiteSettings } from "./generator.js";
export { mathAsText } from "./tags.js";
export { yamlValue } from "./yaml.js";
export type { SiteOptions };

/** The flavour that writes pages and their navigation for a site generator. */
export function defineSiteFlavour(generator: SiteGenerator): Flavour<SiteOptions> {
  return definePagedFlavour<SiteOptions, SharedSite>({
    contract: 1,
    name: generator.name,
    extension: ".md",
    options: optionsSchema,
    codes: ["unpublished-link"],
    anchors: generator.anchors ?? explicitAnchors,
    wishes: () => ({ visiblePath: generator.visiblePath, findsPagesByTitle: true }),
    start: (outline, context) => startSite(generator, outline, context),
    renderPage,
    finish: (_parts, _context, { outline, settings }) =>
      outline.joined ? [] : [generator.navigation(navigationItems(outline), settings)],
  });
}

function renderPage(page: LinkedPage, context: PageContext<SiteOptions>, site: SharedSite): RenderedPage {
  const { generator, settings, outline } = site;
  const { syntax } = generator;
  const urls = new PageUrls(page, site, context);
  const foreign = {
    ...syntax.foreign,
    adapt: new ProseAdapter(urls, generator),
    aboveHeading: wishedAnchors(page, generator),
  };
  const markdown = writePage(page, { ...syntax, foreign });
  const body = generator.protect?.(markdown) ?? markdown;
  if (outline.isExcerpt) return { content: body, files: urls.files };
  const own = outline.joined ? undefined : generator.frontMatter?.(settings.base + page.file, settings);
  const head = writeFrontMatter({ title: page.title, ...own, ...context.options.frontMatter });
  return { content: head + body, files: urls.files };
}

/** Where the generator names headings itself, the anchors that they have in other flavours stand above them. */
function wishedAnchors({ headings }: LinkedPage, { anchors, syntax }: SiteGenerator): (id: string) => string {
  const above = new Map(anchors ? headings.map(({ anchor }) => [anchor, ""]) : []);
  for (const [index, wished] of (anchors ? explicitAnchors(headings) : []).entries()) {
    if (!above.has(wished)) above.set(headings[index]?.anchor ?? "", syntax.anchor(wished));
  }
  return (id) => above.get(id) ?? "";
}
