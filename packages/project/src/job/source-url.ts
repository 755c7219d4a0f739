import { resolve } from "node:path";
import { findRepository, relativePath } from "@docgenrc/core/build";
import { relativeUrl } from "@docgenrc/core/plugin";
import type { Project } from "./project.js";

/** The forges' addresses of a checkout's top, such as `/blob/main/`. */
const CHECKOUT_TOP = /\/(?:blob|tree|raw|src(?:\/(?:branch|tag|commit))?)\/[^/]+\/(?:item\/)?\{file\}/;

/** Paths start from the config's folder, so a pattern that leads to the checkout's top needs the way down to it. */
export function sourceUrlFromRoot({ root, config }: Project): string | undefined {
  const { sourceUrl, inputs = [] } = config;
  if (!sourceUrl) return undefined;
  const climbs = inputs.flatMap(({ files = [] }) => files).map((file) => /^(?:\.\.(?:\/|$))*/.exec(file)?.[0] ?? "");
  const climb = climbs.reduce((longest, one) => (one.length > longest.length ? one : longest), "");
  if (climb === "" && !CHECKOUT_TOP.test(sourceUrl)) return sourceUrl;
  const way = relativeUrl("", relativePath(findRepository(root) ?? resolve(root, climb), root));
  return way === "" || sourceUrl.includes(`${way}/{file}`)
    ? sourceUrl
    : sourceUrl.replaceAll("{file}", `${way}/{file}`);
}
