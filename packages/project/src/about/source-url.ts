import { findRepository, relativePath, runGit } from "@docgenrc/core/build";

const ADDRESS =
  /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?(?:www\.)?(github\.com|gitlab\.com)(?::\d+\/|[:/]+)((?:[\w.-]+\/)+[\w.-]+?)(?:\.git)?\/?$/i;

/** The pattern of source links, if git's `origin` is on a host whose addresses are known. */
export function findSourceUrl(root: string): string | undefined {
  const top = findRepository(root);
  if (top === undefined) return undefined;
  const origin = runGit(top, ["config", "--local", "--get", "remote.origin.url"]).stdout?.toString().trim();
  const [, written, repository] = ADDRESS.exec(origin ?? "") ?? [];
  const host = written?.toLowerCase();
  if (host === undefined) return undefined;
  const way = relativePath(top, root).split("/").filter(Boolean).map(encodeURIComponent);
  const steps = [host, repository, ...(host === "gitlab.com" ? ["-"] : []), "blob/HEAD", ...way];
  return `https://${steps.join("/")}/{file}#L{line}`;
}
