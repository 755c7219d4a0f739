import { posix } from "node:path";
import { type Flavour, relativeUrl } from "@docgenrc/core/plugin";
import {
  defineSiteFlavour,
  kramdownSyntax,
  type NavigationItem,
  type SiteOptions,
  yamlValue,
} from "@docgenrc/markdown";
import { withoutLiquid } from "./liquid.js";

const { foreign } = kramdownSyntax;

const addressOf = (file: string): string => file.replace(/\.md$/, ".html");

function navigationLines(items: NavigationItem[], base: string, indent: string): string[] {
  return items.flatMap(({ title, file, children }) => [
    `${indent}- title: ${yamlValue(title)}\n`,
    file === undefined ? "" : `${indent}  url: ${yamlValue(`/${relativeUrl("", addressOf(base + file))}`)}\n`,
    children.length === 0 ? "" : `${indent}  children:\n`,
    ...navigationLines(children, base, `${indent}    `),
  ]);
}

const jekyll: Flavour<SiteOptions> = defineSiteFlavour({
  name: "jekyll",
  syntax: {
    ...kramdownSyntax,
    foreign: {
      ...foreign,
      // Looking for a table, kramdown takes an escaped backtick or `<` for the start of code or a tag.
      // An escaped backslash at the end of a line is a line break.
      escapable: /[.*_+>()[\]{}#!:|"'$=-]/,
      // Up to an item's first blank line, a line of code that starts like an item is taken for one.
      nestedCode: (code, fence) => (/^[ \t]*(?:[-+*]|\d+\.)[ \t]/m.test(code) ? `<!-- -->\n\n${fence}` : fence),
      // Jekyll also curls quotes, joins dots, and strikes text through.
      active: new RegExp(String.raw`${foreign.active.source}|["'~]|\.(?=\.\.)`),
    },
  },
  visiblePath: (path) => path.replace(/(?<=^|\/)(?=[_.#~])/g, "u"),
  findSite(folder, { include }) {
    const config = include(posix.join(folder, "_config.yml")) ?? include(posix.join(folder, "_config.yaml"));
    if (config === undefined) return undefined;
    const source = /^source[ \t]*:[ \t]*["']?([^"'#\n]+)/m.exec(config)?.[1]?.trim() ?? ".";
    return { folder: posix.join(folder, source), hasOwnAddresses: /^\s*permalink:/m.test(config) };
  },
  addressOf,
  // Only a plugin makes links to Markdown files work, so the addresses are written out.
  markdownLink: (_url, address) => address,
  copiesFiles: true,
  frontMatter: (file, { hasOwnAddresses }) => (hasOwnAddresses ? { permalink: `/${addressOf(file)}` } : {}),
  protect: withoutLiquid,
  navigation: (items, { base }) => ({ path: "_data/api.yml", content: navigationLines(items, base, "").join("") }),
});

export default jekyll;
