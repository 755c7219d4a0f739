export { kramdownSyntax } from "./kramdown.js";
export { writePage } from "./page.js";
export { fenced } from "./shapes.js";
export { defineSiteFlavour, writeSitePage } from "./site/flavour.js";
export type { FoundSite, NavigationItem, SiteGenerator, SiteSettings } from "./site/generator.js";
export type { SiteOptions } from "./site/options.js";
export { type SharedSite, startSite } from "./site/site.js";
export { yamlValue } from "./site/yaml.js";
export { explicitAnchors, githubAnchors } from "./slugs.js";
export {
  escapeAttribute,
  type ForeignSyntax,
  htmlAnchor,
  type InlineContext,
  type MarkdownSyntax,
  type SectionParts,
  type WriteOptions,
} from "./syntax.js";
export { mathAsText } from "./tags.js";
