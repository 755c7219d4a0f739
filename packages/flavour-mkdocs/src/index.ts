import { posix } from "node:path";
import type { Flavour } from "@docgenrc/core/plugin";
import { defineSiteFlavour, type NavigationItem, type SiteOptions, yamlValue } from "@docgenrc/markdown";
import { syntax, tocAnchors } from "./syntax.js";

/** A section cannot be a page too, so a page with children is the first of its own section. */
function navigationLines(items: NavigationItem[], base: string, indent: string): string[] {
  return items.flatMap(({ title, file, children }) => {
    const key = `${indent}- ${yamlValue(title)}:`;
    if (children.length === 0) return `${key} ${yamlValue(base + file)}\n`;
    const own = file === undefined ? [] : [{ title, file, children: [] }];
    return [`${key}\n`, ...navigationLines([...own, ...children], base, `${indent}    `)];
  });
}

const mkdocs: Flavour<SiteOptions> = defineSiteFlavour({
  name: "mkdocs",
  syntax,
  anchors: tocAnchors,
  visiblePath: (path) => path.replace(/(?<=^|\/)(?=\.)|^(?=templates\/)/g, "u"),
  findSite(folder, { include }) {
    const config = include(posix.join(folder, "mkdocs.yml")) ?? include(posix.join(folder, "mkdocs.yaml"));
    if (config === undefined) return undefined;
    const docs = /^docs_dir:[ \t]*["']?([^"'#\n]+)/m.exec(config)?.[1]?.trim() ?? "docs";
    return {
      folder: posix.join(folder, docs),
      hasOwnAddresses: /^use_directory_urls:[ \t]*(?:false|no)/im.test(config),
    };
  },
  addressOf(file, { hasOwnAddresses }) {
    const stem = file.replace(/\.md$/, "").replace(/(?<=^|\/)README$/, "index");
    return hasOwnAddresses ? `${stem}.html` : `${stem}/`.replace(/(?<=^|\/)index\/$/, "");
  },
  markdownLink: (url) => url,
  copiesFiles: true,
  // A tag that starts a line would hide the Markdown up to its closer.
  openContainer: (html) => `<span></span>${html.replaceAll("\n", "&#10;")}`,
  // MkDocs takes a title for HTML, and its themes escape none.
  title: (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`),
  navigation: (items, { base }) => ({
    path: "nav.yml",
    content: `nav:\n${navigationLines(items, base, "  ").join("")}`,
  }),
});

export default mkdocs;
