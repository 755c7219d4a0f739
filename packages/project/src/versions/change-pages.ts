import type { BuildInput } from "@docgenrc/core/build";
import type { Dialect, Source } from "@docgenrc/core/plugin";
import { codeSpan } from "../diff/words.js";
import { guides } from "../guides/dialect.js";
import type { ReadRelease } from "./history.js";

const OVERVIEW = "api-changes";

/** A page that lists the releases, and below it a page for each one that changed the API. */
export function changePages(history: readonly ReadRelease[]): BuildInput {
  const pathOf = ({ version }: ReadRelease): string => `${OVERVIEW}-${version}`;
  const newestFirst = history.toReversed();
  const rows = newestFirst.map((release) => {
    if (release.notes !== undefined) return `- [${release.version}](@ref ${pathOf(release)})`;
    return `- ${release.version}: ${release === history[0] ? "the first release" : "no change in the public API"}.`;
  });
  const pages = history.flatMap((release, index): Source[] => {
    if (release.notes === undefined) return [];
    const opening = `# API changes in ${release.version}\n\nSince ${codeSpan(history[index - 1]?.tag ?? "")}.\n\n`;
    return [{ path: pathOf(release), text: opening + release.notes }];
  });
  const subpages = pages.map(({ path }) => path).reverse();
  const dialect: Dialect = {
    ...guides,
    name: "changes",
    parse: (source, context) =>
      guides.parse(source, context).map((page) => ({
        ...page,
        category: "Releases",
        // No file holds it, so it gets no source link.
        location: { file: `<${source.path}>`, line: 1 },
        subpages: source.path === OVERVIEW ? subpages : undefined,
      })),
  };
  const sources = [{ path: OVERVIEW, text: `# API changes\n\n${rows.join("\n")}\n` }, ...pages];
  return { dialect, sources, isAppendix: true };
}
