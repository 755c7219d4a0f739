import type { Context, LinkedPage, OutputFile, PageContext, RenderedPage } from "@docgenrc/core/plugin";
import script from "../../browser/main.ts?bundled";
import style from "../../browser/style/main.css?bundled";
import { escapeHtml, scriptJson } from "../escape.js";
import type { HtmlOptions } from "../options.js";
import { writeArticle } from "./article.js";
import { type Article, writeDocument } from "./document.js";
import { inventoryFile } from "./inventory.js";
import { llmsIndex, pageAsMarkdown } from "./llms.js";
import { link } from "./navigation.js";
import { noJekyllMarker } from "./no-jekyll.js";
import { Project } from "./project.js";
import { RELEASES_FILE } from "./releases.js";
import { searchData } from "./search-index.js";
import type { SharedSite } from "./shared-site.js";
import { symbolsPage } from "./symbols.js";
import { tagFile } from "./tag-file.js";

/** What a page adds to the files of the whole site. */
export interface Part {
  file: string;
  /** The JSON of its search records. */
  records?: Buffer;
  description?: string | undefined;
}

export function renderPage(page: LinkedPage, context: PageContext<HtmlOptions>, site: SharedSite): RenderedPage<Part> {
  const { file } = page;
  if (page.isSymbolIndex) {
    const { symbols = [] } = page;
    const files = [inventoryFile(symbols, site.searched, site), tagFile(symbols)];
    return { content: symbolsPage(page, (article) => inFrame(article, site)), part: { file }, files };
  }
  const project = new Project(page, site, context);
  const article = writeArticle(page, project);
  const records = project.search.records();
  if (site.joined) return { content: standingAlone(article, records, site), part: { file } };
  const { files } = project.assets;
  if (context.options.llmsTxt) files.push(pageAsMarkdown(page));
  return { content: inFrame(article, site), part: { file, records, description: article.description }, files };
}

function standingAlone(article: Article, records: Buffer, site: SharedSite): string {
  const css = (style + (site.stylesheet ?? "")).replace(/<\/(?=style)/gi, "<\\/");
  const frame = {
    head: `\n<style>${css}</style>\n<script>${script}</script>`,
    navigation: "",
    breadcrumbs: "",
    tail: `<script type="application/json">${scriptJson(Buffer.concat(searchData(site.searched, [records])).toString())}</script>\n`,
  };
  return writeDocument(article, frame, site);
}

function inFrame(article: Article, site: SharedSite): string {
  const { file } = article;
  const { navigation } = site;
  const scriptTag = (name: string): string => `<script src="${escapeHtml(site.assetUrl(name, file))}"></script>`;
  const styleTag = (name: string): string => `<link rel="stylesheet" href="${escapeHtml(site.assetUrl(name, file))}">`;
  const trail = navigation.trail(file).map((page) => link(page, file));
  const frame = {
    head: styleTag("style.css") + (site.stylesheet === undefined ? "" : styleTag("custom.css")) + scriptTag("site.js"),
    navigation: navigation.forPage(file) + (navigation.isRepeated ? "" : scriptTag("pages.js")),
    breadcrumbs: trail.length > 0 ? `<nav class="breadcrumbs" aria-label="Breadcrumbs">${trail.join("")}</nav>` : "",
    tail: "",
  };
  return writeDocument(article, frame, site);
}

export function siteFiles(parts: Part[], context: Context<HtmlOptions>, site: SharedSite): OutputFile[] {
  if (site.joined) return [];
  const { navigation } = site;
  const records = parts.map((part) => part.records);
  const contents = {
    "style.css": style,
    "custom.css": site.stylesheet,
    "site.js": script,
    "pages.js": navigation.isRepeated
      ? undefined
      : delivery("pages", [Buffer.from(JSON.stringify(navigation.whole("")))]),
    "search.js": delivery("search", searchData(site.searched, records)),
  };
  const assets: OutputFile[] = Object.entries(contents).flatMap(([name, content]) =>
    content === undefined ? [] : { path: site.assetPath(name), content },
  );
  if (site.releases && site.releases.current === undefined)
    assets.push({
      path: RELEASES_FILE,
      content: delivery("versions", [Buffer.from(JSON.stringify(site.releases.all))]),
    });
  if (context.options.llmsTxt)
    assets.push(llmsIndex(site, new Map(parts.map((part) => [part.file, part.description]))));
  return [...assets, ...site.files, ...noJekyllMarker(site, context)];
}

/** Data as a script, since a page that was opened from a file may not fetch it. */
function delivery(name: string, json: Buffer[]): Buffer {
  const opening = `document.dispatchEvent(new CustomEvent("docgen:${name}",{detail:`;
  return Buffer.concat([Buffer.from(opening), ...json, Buffer.from("}));\n")]);
}
