// What a dialect or a flavour needs: the contract, the model, and small helpers.

export { grantAnchors } from "../address/anchors.js";
export { PageFinder } from "../address/page-finder.js";
export { isRelativeUrl, namesFile, pathOfUrl } from "../address/relative-urls.js";
export { sourceLink } from "../address/source-link.js";
export { addTo, firstAnswer, groupBy, once, oncePerKey, sortBy, uniqueNamer } from "../collections.js";
export type { Context } from "../context.js";
export { type Diagnostic, describeError, formatLocation, type Report } from "../diagnostics.js";
export { sumEvidence } from "../evidence.js";
export type * from "../flavour-steps.js";
export { includeNamer, isHeader } from "../include-name.js";
export * from "../join/description.js";
export { plainEntry } from "../join/entries.js";
export { lastWord } from "../join/find.js";
export { mergeDescriptions } from "../join/merge.js";
export * from "../join/records.js";
export { pageAsWritten, textAsWritten, withSubheadings } from "../layout/as-written.js";
export { describeEntry } from "../layout/standard/describe.js";
export { textOfContent, withGroupText, withSummaryInBody } from "../layout/whole-text.js";
export type * from "../model/entry.js";
export * from "../model/kinds.js";
export type * from "../model/location.js";
export { mapEntryProse } from "../model/map-content.js";
export { membersByHolder } from "../model/members.js";
export * from "../model/page.js";
export * from "../model/prose.js";
export type * from "../model/site.js";
export type * from "../model/symbol.js";
export * from "../model/walk.js";
export {
  compareBytewise,
  hasExtension,
  leavesFolder,
  mirrorPath,
  pagePaths,
  relativeUrl,
  withoutExtension,
} from "../paths.js";
export * from "../plugin.js";
export { capitalise, nearestSpelling, suggest } from "../spelling.js";
export { type Scope, SymbolTable } from "../symbols/table.js";
export { paramNames, unknownParams } from "../unknown-params.js";
export { wildcardMatcher } from "../wildcards.js";
