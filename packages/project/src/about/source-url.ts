import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { findRepository, relativePath } from "@docgenrc/core";
import { attempt } from "@docgenrc/core/build";

const ORIGIN = /^[ \t]*\[remote "origin"\][^[]*?^[ \t]*url[ \t]*=[ \t]*"?([^\s"]+)/m;
const ADDRESS =
  /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?(?:www\.)?(github\.com|gitlab\.com)(?::\d+\/|[:/]+)((?:[\w.-]+\/)+[\w.-]+?)(?:\.git)?\/?$/i;

const read = (file: string): string | undefined => attempt(() => readFileSync(file, "utf8"));

/** The pattern of source links, if git's `origin` is on a host whose addresses are known. */
export function findSourceUrl(root: string): string | undefined {
  const top = findRepository(root);
  if (top === undefined) return undefined;
  const origin = ORIGIN.exec(read(join(gitFolder(top), "config")) ?? "")?.[1];
  const [, written, repository] = ADDRESS.exec(origin ?? "") ?? [];
  const host = written?.toLowerCase();
  if (host === undefined) return undefined;
  const way = relativePath(top, root).split("/").filter(Boolean).map(encodeURIComponent);
  const steps = [host, repository, ...(host === "gitlab.com" ? ["-"] : []), "blob/HEAD", ...way];
  return `https://${steps.join("/")}/{file}#L{line}`;
}

/** In a submodule or a further work tree, `.git` is a file that points to it. */
function gitFolder(top: string): string {
  const own = join(top, ".git");
  if (attempt(() => statSync(own))?.isDirectory()) return own;
  const folder = resolve(top, /^gitdir: (.*)/.exec(read(own) ?? "")?.[1] ?? ".git");
  return resolve(folder, read(join(folder, "commondir"))?.trim() ?? ".");
}
