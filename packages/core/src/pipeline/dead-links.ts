import { posix } from "node:path";
import { PageFinder } from "../address/page-finder.js";
import { pathOfUrl } from "../address/relative-urls.js";
import type { Diagnostic } from "../diagnostics.js";
import type { SiteWishes } from "../flavour-steps.js";
import type { SiteOutline } from "../model/site.js";
import type { AddressedSite } from "./address-site.js";
import type { Host } from "./host.js";

const IMAGE = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)(?:[#?]|$)/i;

export interface DeadLinks {
  links: NonNullable<SiteOutline["deadLinks"]>;
  diagnostics: Diagnostic[];
}

/** Finds the relative links that reach no page and no file. */
export function findDeadLinks(
  site: AddressedSite,
  folder: string | undefined,
  wishes: SiteWishes,
  host: Host,
): DeadLinks {
  const dead: DeadLinks = { links: [], diagnostics: [] };
  if (folder === undefined) return dead;
  const pages = new PageFinder(site.files.map(({ head }) => head));
  const lineOf = lineFinder(host);
  for (const addressed of site.files) {
    const { file } = addressed.head;
    for (const { url, source } of site.linksOf(addressed).unmatched) {
      const meant = pages.titled(url);
      if (pages.at(url, file) || (meant && wishes.findsPagesByTitle)) continue;
      if (host.files?.isPresent(pathOfUrl(url, posix.join(folder, posix.dirname(file))))) continue;
      dead.links.push({ file, url });
      const line = lineOf(url, source);
      // A source that lacks the link only repeats another's summary, and that one is reported.
      if (line === undefined || (wishes.checksImages && IMAGE.test(url))) continue;
      const advice = meant ? `; the page "${meant.title}" is at ${meant.file}, and "pagePath" can move it` : "";
      const message = `the link to "${url}" reaches no file and no page${advice}`;
      dead.diagnostics.push({ code: "dead-link", severity: "warning", location: { file: source, line }, message });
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
