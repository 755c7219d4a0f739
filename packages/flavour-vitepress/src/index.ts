import { posix } from "node:path";
import { type Flavour, relativeUrl, uniqueNamer } from "@docgenrc/core/plugin";
import { defineSiteFlavour, type NavigationItem, type SiteOptions } from "@docgenrc/markdown";
import { STABLE_ANCHOR, stableAnchor, syntax } from "./syntax.js";

interface SidebarItem {
  /** HTML. */
  text: string;
  link?: string;
  collapsed?: boolean;
  items?: SidebarItem[];
}

const addressOf = (file: string): string => file.replace(/\.md$/, ".html");

function sidebarItem({ title, file, children }: NavigationItem, base: string): SidebarItem {
  const item: SidebarItem = { text: title.replaceAll("&", "&amp;").replaceAll("<", "&lt;") };
  if (file !== undefined) item.link = `/${relativeUrl("", addressOf(base + file))}`;
  if (children.length === 0) return item;
  return { ...item, collapsed: file !== undefined, items: children.map((child) => sidebarItem(child, base)) };
}

const vitepress: Flavour<SiteOptions> = defineSiteFlavour({
  name: "vitepress",
  syntax,
  anchors(headings) {
    // The theme has an element `app` on every page.
    const unique = uniqueNamer(["app"]);
    return headings.map(({ id, text }) => unique(stableAnchor(id ?? text)));
  },
  visiblePath: (path) => path.replace(/(?<=^|\/)(?=\.|(?:dist|node_modules)\/)/g, "u"),
  findSite(folder, { include }) {
    const files = ["config", "config/index"].flatMap((name) =>
      ["js", "ts", "mjs", "mts"].map((ending) => `${name}.${ending}`),
    );
    const config = files
      .map((file) => include(posix.join(folder, ".vitepress", file)))
      .find((text) => text !== undefined);
    if (config === undefined) return undefined;
    return { folder: posix.join(folder, /^[^/\n]*?\bsrcDir\s*:\s*["'`]([^"'`$]+)["'`]/m.exec(config)?.[1] ?? ".") };
  },
  addressOf,
  markdownLink: (url) => (STABLE_ANCHOR.test(url.replace(/^[^#]*#?/, "")) ? url : undefined),
  copiesFiles: false,
  protect: (markdown) => `<div v-pre>\n\n${markdown}\n</div>\n`,
  navigation: (items, { base }) => ({
    path: "sidebar.json",
    content: `${JSON.stringify(
      items.map((item) => sidebarItem(item, base)),
      undefined,
      2,
    )}\n`,
  }),
});

export default vitepress;
