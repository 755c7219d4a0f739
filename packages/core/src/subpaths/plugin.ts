// What a dialect or a flavour needs: the contract, the model, and small helpers.
export { addTo, groupBy, uniqueNamer } from "../collections.js";
export { type Diagnostic, describeError, formatLocation, type Report } from "../diagnostics.js";
export { sumEvidence } from "../evidence.js";
export { pageAsWritten, textAsWritten, withSubheadings } from "../layout/as-written.js";
export { standardLayout } from "../layout/standard/index.js";
export { grantAnchors } from "../address/anchors.js";
export type * from "../model/entry.js";
export * from "../model/kinds.js";
export type * from "../model/location.js";
export type * from "../model/symbol.js";
export { type NameQuery, SymbolTable } from "../symbols/table.js";
export * from "../model/page.js";
export * from "../model/prose.js";
export type * from "../model/site.js";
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
export type * from "../flavour-steps.js";
export { definePagedFlavour, type PagedFlavour } from "../pipeline/page-by-page.js";
export { capitalise, nearestSpelling } from "../spelling.js";
