import { type Context, type LinkedPage, type OutputFile, relativeUrl, type Site, text } from "@docgenrc/core";
import script from "../../browser/main.ts?bundled";
import style from "../../browser/style/main.css?bundled";
import { escapeHtml, scriptJson } from "../escape.js";
import type { HtmlOptions } from "../options.js";
import { writeArticle } from "./article.js";
import { type Article, writeDocument } from "./document.js";
import { link, Navigation, type PageLink } from "./navigation.js";
import { Project } from "./project.js";
import { hasSymbols, SYMBOLS_TITLE, symbolsArticle } from "./symbols.js";

/** The texts of the files that the options name. */
interface Extras {
  readme: string | undefined;
  stylesheet: string | undefined;
}

export function renderSite(site: Site, context: Context<HtmlOptions>): OutputFile[] {
  const project = new Project(site, context);
  const extras = {
    readme: include("readme", project.readme, context),
    stylesheet: include("stylesheet", context.options.stylesheet, context),
  };
  const pages = site.pages.map((page) => retitled(page, project));
  return site.joined ? pages.map((page) => renderAlone(page, project, extras)) : renderAll(pages, project, extras);
}

function include(option: string, path: string | undefined, context: Context): string | undefined {
  const content = path === undefined ? undefined : context.include(path);
  if (path !== undefined && content === undefined) {
    const message = `the ${option} is missing, or outside the project; the pages are written without it`;
    context.report({ code: "missing-file", severity: "error", location: { file: path }, message });
  }
  return content;
}

/** Core titles the index and a joined page, and does not know this flavour's `title`. */
function retitled(page: LinkedPage, { site, title }: Project): LinkedPage {
  if (!page.isIndex) return site.joined ? { ...page, title } : page;
  const blocks = page.blocks.map((block) => (block.type === "section" ? { ...block, heading: [text(title)] } : block));
  return { ...page, title, blocks };
}

function renderAlone(page: LinkedPage, project: Project, { readme, stylesheet = "" }: Extras): OutputFile {
  const article = writeArticle(page, project, readme);
  const css = (style + stylesheet).replace(/<\/(?=style)/gi, "<\\/");
  const content = writeDocument(article, {
    siteTitle: project.title,
    home: "#docgen:content",
    head: `\n<style>${css}</style>\n<script>${script}</script>`,
    navigation: "",
    breadcrumbs: "",
    tail: `<script type="application/json">${scriptJson(project.search.data())}</script>\n`,
  });
  return { path: page.file, content };
}

function renderAll(pages: LinkedPage[], project: Project, { readme, stylesheet }: Extras): OutputFile[] {
  const { assets } = project;
  const index = pages.find((page) => page.isIndex);
  const home = pages.find((page) => page.file.toLowerCase() === "index.html") ?? index ?? pages[0];
  const articles = pages.map((page) => writeArticle(page, project, page === (index ?? home) ? readme : undefined));

  const pinned: PageLink[] = home ? [{ file: home.file, title: index ? "Home" : home.title }] : [];
  if (index && index !== home) pinned.push({ file: index.file, title: "Contents" });
  if (hasSymbols(project)) {
    const file = assets.pageFile("symbols");
    articles.push(symbolsArticle(file, project));
    pinned.push({ file, title: SYMBOLS_TITLE });
  }
  const navigation = new Navigation(
    pinned,
    pages.filter((page) => page !== index && page !== home),
  );

  const stylesheets = [assets.add("style.css", style)];
  if (stylesheet !== undefined) stylesheets.push(assets.add("custom.css", stylesheet));
  const scriptFile = assets.add("site.js", script);
  const treeFile = navigation.isRepeated ? undefined : assets.add("pages.js", delivery("pages", navigation.whole("")));
  assets.add("search.js", delivery("search", project.search.data()));

  const frame = (article: Article): string => {
    const urlOf = (path: string): string => relativeUrl(article.file, path);
    const scriptTag = (path: string): string => `<script src="${escapeHtml(urlOf(path))}"></script>`;
    const trail = navigation.trail(article.file).map((page) => link(page, article.file));
    return writeDocument(article, {
      siteTitle: project.title,
      home: urlOf(home?.file ?? article.file),
      head:
        stylesheets.map((path) => `<link rel="stylesheet" href="${escapeHtml(urlOf(path))}">`).join("") +
        scriptTag(scriptFile),
      navigation: navigation.forPage(article.file) + (treeFile ? scriptTag(treeFile) : ""),
      breadcrumbs: trail.length > 0 ? `<nav class="breadcrumbs" aria-label="Breadcrumbs">${trail.join("")}</nav>` : "",
      tail: "",
    });
  };
  return [...articles.map((article) => ({ path: article.file, content: frame(article) })), ...assets.files];
}

/** Data as a script, since a page that was opened from a file may not fetch it. */
function delivery(name: string, data: unknown): string {
  return `document.dispatchEvent(new CustomEvent("docgen:${name}",{detail:${JSON.stringify(data)}}));\n`;
}
