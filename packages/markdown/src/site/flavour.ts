import {
  type Context,
  definePagedFlavour,
  type Flavour,
  type LinkedPage,
  type OutputFile,
  type PageContext,
  type RenderedPage,
} from "@docgenrc/core/plugin";
import { writePage } from "../page.js";
import { explicitAnchors } from "../slugs.js";
import type { GeneratorWithNavigation, SiteGenerator } from "./generator.js";
import { optionsSchema, type SiteOptions } from "./options.js";
import { PageUrls } from "./page-urls.js";
import { ProseAdapter } from "./prose-adapter.js";
import { navigationItems, type SharedSite, startSite } from "./site.js";
import { writeFrontMatter } from "./yaml.js";

/** The flavour that writes pages and their navigation for a site generator. */
export function defineSiteFlavour(generator: GeneratorWithNavigation): Flavour<SiteOptions> {
  return definePagedFlavour<SiteOptions, SharedSite>({
    contract: 1,
    name: generator.name,
    extension: ".md",
    options: optionsSchema(),
    codes: ["unpublished-link"],
    anchors: generator.anchors ?? explicitAnchors,
    wishes: () => ({ visiblePath: generator.visiblePath, findsPagesByTitle: true }),
    start: (outline, context) => startSite(generator, outline, context),
    renderPage,
    finish: (_parts, _context, { outline, settings }) =>
      outline.joined ? [] : [generator.navigation(navigationItems(outline, generator.title ?? withoutTags), settings)],
  });
}

function renderPage(page: LinkedPage, context: PageContext<SiteOptions>, site: SharedSite): RenderedPage {
  const { generator, settings, outline } = site;
  const { markdown: body, pictures } = writeSitePage(page, context, site);
  if (outline.isExcerpt) return { content: body, files: pictures };
  const own = outline.joined ? undefined : generator.frontMatter?.(settings.base + page.file, settings);
  const head = writeFrontMatter({
    title: (generator.title ?? withoutTags)(page.title),
    ...own,
    ...context.options.frontMatter,
  });
  return { content: head + body, files: pictures };
}

/** The Markdown of a page without its front matter, and the pictures that it shows. */
export function writeSitePage(
  page: LinkedPage,
  context: Context,
  site: SharedSite,
): { markdown: string; pictures: OutputFile[] } {
  const { generator } = site;
  const { syntax } = generator;
  const urls = new PageUrls(page, site, context);
  const foreign = {
    ...syntax.foreign,
    adapt: new ProseAdapter(urls, generator),
    aboveHeading: preferredAnchors(page, generator),
  };
  const markdown = writePage(page, { ...syntax, foreign });
  return { markdown: generator.protect?.(markdown) ?? markdown, pictures: urls.files };
}

/** An invisible word joiner keeps a `<` from opening a tag, whether the theme escapes the title or not. */
function withoutTags(title: string): string {
  return title.replace(/<(?=[a-z/!?])/gi, "<\u2060");
}

/** Where the generator names headings itself, the anchors that they have in other flavours stand above them. */
function preferredAnchors({ headings }: LinkedPage, { anchors, syntax }: SiteGenerator): (id: string) => string {
  const above = new Map(anchors ? headings.map(({ anchor }) => [anchor, ""]) : []);
  for (const [index, preferred] of (anchors ? explicitAnchors(headings) : []).entries()) {
    if (!above.has(preferred)) above.set(headings[index]?.anchor ?? "", syntax.anchor(preferred));
  }
  return (id) => above.get(id) ?? "";
}
