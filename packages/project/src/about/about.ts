import { projectFiles, type SiteInfo } from "@docgenrc/core";
import { findName } from "./name.js";
import { findSourceUrl } from "./source-url.js";

/** The name, README and source links of a project that has no config. */
export async function findAbout(root: string): Promise<SiteInfo> {
  const project = projectFiles(root, { report() {} });
  const files = (project.list?.(".") ?? []).flatMap((name) =>
    /^rockspec.*\/$/.test(name) ? (project.list?.(name) ?? []).map((inner) => name + inner) : name,
  );
  const readme = files.find((name) => /^readme\.(?:md|markdown)$/i.test(name) && project.exists(name));
  const title = await findName(files, readme, (path) => project.include(path) ?? "");
  return { title, readme, sourceUrl: findSourceUrl(root) };
}
