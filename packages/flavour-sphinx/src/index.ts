import { posix } from "node:path";
import {
  type Block,
  type Context,
  defineFlavour,
  type Flavour,
  type LinkedPage,
  type OutputFile,
  pathOfUrl,
  type Site,
  text,
} from "@docgenrc/core/plugin";
import { explicitAnchors, type SharedSite, type SiteGenerator, startSite, writeSitePage } from "@docgenrc/markdown";
import { Labels } from "./labels.js";
import { SectionWriter, type SphinxSite } from "./sections.js";
import { syntax } from "./syntax.js";
import { toctrees } from "./toctree.js";

const generator: SiteGenerator = {
  name: "sphinx",
  syntax,
  findSite: (folder, { include }) => (include(posix.join(folder, "conf.py")) === undefined ? undefined : { folder }),
  addressOf: (file) => file.replace(/\.md$/, ".html"),
  markdownLink: (url) => url,
  markdownSchemes: /^(?:https?|ftp|mailto):/,
  copiesFiles: false,
};

// Sphinx allows a C name and a label once in a whole project, so the pages cannot be rendered apart.
function render(site: Site, context: Context): OutputFile[] {
  const shared = startSite(generator, site, { ...context, options: {} });
  const sphinxSite: SphinxSite = {
    entries: new Map(site.entries.map((entry) => [entry.id, entry])),
    labels: new Labels(site.pages, shared.settings.base),
    cNames: new Set(),
    toctrees: toctrees(site.pages, site.joined ? [] : site.tree),
  };
  const files = new Map<string, OutputFile>();
  for (const page of site.pages) {
    const { markdown, pictures } = writePage(
      shared.outline.isExcerpt ? page : withTitle(page),
      shared,
      sphinxSite,
      context,
    );
    files.set(page.file, { path: page.file, content: markdown });
    for (const picture of pictures) files.set(picture.path, picture);
  }
  return [...files.values()];
}

function writePage(
  page: LinkedPage,
  shared: SharedSite,
  sphinxSite: SphinxSite,
  context: Context,
): { markdown: string; pictures: OutputFile[] } {
  const writer = new SectionWriter(page, sphinxSite);
  const foreign = { ...syntax.foreign, section: writer.section.bind(writer), heading: writer.heading.bind(writer) };
  const markdownLink = (url: string): string | undefined => linkTarget(url, page.file, sphinxSite.labels);
  const forPage = { ...generator, syntax: { ...syntax, foreign }, markdownLink };
  const { markdown, pictures } = writeSitePage(page, context, { ...shared, generator: forPage });
  // A link to a place that has no label of its own by now leads to the top of the page.
  const targets = writer.targets(["", ...page.linkedAnchors, ...page.headings.map(({ anchor }) => anchor)]);
  return { markdown: `${targets}\n\n${markdown}`, pictures };
}

/** A link to one of our pages names a label. MyST cannot follow a fragment in any other link, so that becomes HTML. */
function linkTarget(url: string, from: string, labels: Labels): string | undefined {
  const [path = "", fragment = ""] = url.split("#");
  const file = path === "" ? from : pathOfUrl(path, posix.dirname(from));
  const label = labels.of(file, fragment && pathOfUrl(fragment, ""));
  return label ?? labels.of(file) ?? (fragment === "" ? url : undefined);
}

/** Sphinx takes a page's title from its first heading, and warns of a page without one. */
function withTitle(page: LinkedPage): LinkedPage {
  const [first] = page.headings;
  if (first && page.headings.every(({ level }, index) => index === 0 || level > first.level) && !first.entryId)
    return page;
  const title: Block = { type: "section", heading: [text(page.title)], level: 0.5, blocks: page.blocks };
  return { ...page, blocks: [title] };
}

const sphinx: Flavour = defineFlavour({
  contract: 1,
  name: "sphinx",
  extension: ".md",
  codes: ["unpublished-link"],
  anchors: explicitAnchors,
  render,
});

export default sphinx;
