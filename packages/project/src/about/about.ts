import { type Exclusions, projectFiles } from "@docgenrc/core/build";
import type { SiteInfo } from "@docgenrc/core/plugin";
import { readmeTitle } from "./readme-title.js";
import { findSourceUrl } from "./source-url.js";
import { findStated } from "./stated.js";

/** The name, version, README and source links, as the project's own files and its checkout give them. */
export async function findAbout(root: string, excluded?: Exclusions): Promise<SiteInfo> {
  const project = projectFiles(root, { report() {} });
  const files = (project.list(".") ?? []).flatMap((name) =>
    /^rockspec.*\/$/.test(name) ? (project.list(name) ?? []).map((inner) => name + inner) : name,
  );
  const readme = files.find((name) => /^readme\.(?:md|markdown)$/i.test(name) && project.exists(name));
  const textOf = (path: string): string => project.include(path) ?? "";
  const { name, version } = await findStated(files, textOf);
  return {
    // The folder's name would differ between checkouts.
    title: name || (readme === undefined ? undefined : readmeTitle(textOf(readme))),
    version,
    readme: readme === undefined || excluded?.has(readme) ? undefined : readme,
    sourceUrl: findSourceUrl(root),
  };
}
