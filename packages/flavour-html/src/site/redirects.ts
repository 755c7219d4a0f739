import { groupBy, type OutputFile, type Redirect, relativeUrl } from "@docgenrc/core/plugin";
import { escapeHtml, scriptJson } from "../escape.js";
import type { SharedSite } from "./shared-site.js";

/** A file's name, perhaps in one folder. */
const SAFE_PATH = /^(?:[\w-]{1,50}\/)?[^./\\:*?"<>|][^/\\:*?"<>|]{0,200}$/;
const BY_VALUE = "location.hash[65]&&moved[Object.keys(moved).find(old=>old.endsWith(location.hash.slice(-33)))]";

/** A file at each address of an earlier site, unless a page stands there. */
export function redirectFiles(redirects: Redirect[], site: SharedSite): OutputFile[] {
  const home = site.home?.file;
  if (redirects.length === 0 || site.joined || home === undefined) return [];
  // Names that differ only in case are one file on macOS and Windows.
  const used = new Set(site.pageFiles.map((path) => path.toLowerCase()));
  const files: OutputFile[] = [];
  for (const [path, ofFile] of groupBy(redirects, ({ from }) => from.replace(/#.*/s, ""))) {
    if (used.has(path.toLowerCase()) || !SAFE_PATH.test(path)) continue;
    used.add(path.toLowerCase());
    const urlOf = ({ file = home, anchor }: Partial<Redirect>): string =>
      relativeUrl(path, file) + (anchor ? `#${anchor.replaceAll("%", "%25")}` : "");
    const whole = ofFile.find(({ from }) => from === path) ?? { file: ofFile[0]?.file };
    const fragments = ofFile.filter((one) => one !== whole).map((one) => [one.from.slice(path.length), urlOf(one)]);
    files.push({ path, content: redirectPage(urlOf(whole), Object.fromEntries(fragments)) });
  }
  return files;
}

/**
 * The fragment of an enum's value is a hash of the enum and one of the value. That of a nameless enum differs between
 * versions of Doxygen, so the value's hash is enough. Any other fragment is the id of a section or an anchor, and is kept.
 */
function redirectPage(url: string, fragments: Record<string, string>): string {
  const json = (value: unknown): string => scriptJson(JSON.stringify(value));
  const href = escapeHtml(url);
  const otherwise = `location.hash?${json(url.replace(/#.*/, ""))}+location.hash:${json(url)}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${href}">
<script>moved=${json(fragments)};location.replace(moved[location.hash]||${BY_VALUE}||(${otherwise}))</script>
<noscript><meta http-equiv="refresh" content="0;url=${href}"></noscript>
<p>This page has <a href="${href}">moved</a>.
`;
}
