import { posix } from "node:path";
import type { LocalFile } from "../model/site.js";
import { encodePath } from "../paths.js";
import { rewriteUrls } from "../prose/urls.js";

/** Turns URLs that name a file beside the source into URLs that reach it from the output file. */
export interface Rebaser {
  localFiles(): LocalFile[];
  url(url: string, source: string): string;
  markdown(markdown: string, source: string): string;
}

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;

export function createRebaser(urlOfFile: (path: string) => string | undefined): Rebaser {
  const paths = new Map<string, string>();
  const url = (written: string, source: string): string => {
    if (NOT_RELATIVE.test(written)) return written;
    const end = written.search(/[#?]|$/);
    const path = posix.join(posix.dirname(source), decodePath(written.slice(0, end)));
    const reachable = urlOfFile(path);
    if (reachable === undefined) return written;
    const rebased = encodePath(reachable) + written.slice(end);
    paths.set(rebased, path);
    return rebased;
  };
  return {
    url,
    localFiles: () => [...paths].map(([url, path]) => ({ url, path })),
    markdown: (markdown, source) => rewriteUrls(markdown, (written) => url(written, source)),
  };
}

function decodePath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    // A stray % is part of the file's name.
    return url;
  }
}
