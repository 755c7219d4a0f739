import { posix } from "node:path";
import { PageFinder } from "../address/page-finder.js";
import { pathOfUrl } from "../address/relative-urls.js";
import type { SiteWishes } from "../flavour-steps.js";
import type { SiteOutline } from "../model/site.js";
import type { AddressedSheet } from "./addressed-sheet.js";
import type { Host } from "./host.js";

const IMAGE = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)(?:[#?]|$)/i;

/** Reports the relative links that reach no page and no file, and gives them. */
export function findDeadLinks(
  sheets: readonly AddressedSheet[],
  folder: string | undefined,
  wishes: SiteWishes,
  host: Host,
): SiteOutline["deadLinks"] {
  if (folder === undefined || sheets.every(({ strayLinks }) => strayLinks.length === 0)) return undefined;
  const pages = new PageFinder(sheets.map(({ sheet }) => sheet.head));
  const lineOf = lineFinder(host);
  const dead: SiteOutline["deadLinks"] = [];
  for (const { sheet, strayLinks } of sheets) {
    const { file } = sheet.head;
    for (const { url, source } of strayLinks) {
      const meant = pages.titled(url);
      if (pages.at(url, file) || (meant && wishes.findsPagesByTitle)) continue;
      if (host.files?.isPresent?.(pathOfUrl(url, posix.join(folder, posix.dirname(file))))) continue;
      dead.push({ file, url });
      const line = lineOf(url, source);
      // A source that lacks the link only repeats another's summary, and that one is reported.
      if (line === undefined || (wishes.checksImages && IMAGE.test(url))) continue;
      const advice = meant ? `; the page "${meant.title}" is at ${meant.file}, and "pagePath" can move it` : "";
      const message = `the link to "${url}" reaches no file and no page${advice}`;
      host.report({ code: "dead-link", severity: "warning", location: { file: source, line }, message });
    }
  }
  return dead;
}

/** Gives the first line of a source that holds a URL. */
function lineFinder({ files }: Host): (url: string, source: string) => number | undefined {
  const sources = new Map<string, string[]>();
  return (url, source) => {
    const lines = sources.get(source) ?? new TextDecoder().decode(files?.readBytes(source)).split("\n");
    sources.set(source, lines);
    return lines.findIndex((line) => line.includes(url)) + 1 || undefined;
  };
}
