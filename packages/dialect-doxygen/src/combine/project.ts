import type { Entry } from "@docgenrc/core/plugin";
import { withFormerUrls } from "../addresses/former-urls.js";
import type { DoxygenOptions } from "../options.js";
import { withLists } from "./lists.js";
import { withPageTree } from "./pages.js";
import { withExamplesLinked, withMembersListed } from "./related.js";
import { withoutSymbols } from "./settings.js";

/** What only the project as a whole can tell. */
export function combineProject(merged: Entry[], parsed: readonly Entry[], options: DoxygenOptions): Entry[] {
  const { excludeSymbols, lists, oldAddresses } = options;
  let entries = merged;
  if (excludeSymbols?.length) entries = withoutSymbols(entries, excludeSymbols);
  const withPages = withPageTree(entries, options);
  if (withPages !== entries) entries = withExamplesLinked(withPages);
  entries = withMembersListed(entries);
  if (lists) entries = withLists(entries);
  return oldAddresses ? withFormerUrls(entries, parsed, options) : entries;
}
