import { posix } from "node:path";
import type { LocalFile } from "../model/site.js";
import { encodePath } from "../paths.js";
import { splitCode } from "../prose/split-code.js";

/** Turns URLs that name a file beside the source into URLs that reach it from the output file. */
export interface Rebaser {
  localFiles(): LocalFile[];
  url(url: string, source: string): string;
  markdown(markdown: string, source: string): string;
}

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;
const WRITTEN_URL = /(\]\(|\b(?:src|href)=["'])([^\s()<>"']+)/g;

export function mayHoldUrl(markdown: string): boolean {
  return markdown.includes("](") || (markdown.includes("=") && markdown.search(WRITTEN_URL) >= 0);
}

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
  const inText = (text: string, source: string): string =>
    text.replace(WRITTEN_URL, (_, before, written) => before + url(written, source));
  return {
    url,
    localFiles: () => [...paths].map(([url, path]) => ({ url, path })),
    markdown: (markdown, source) =>
      !mayHoldUrl(markdown)
        ? markdown
        : splitCode(markdown)
            .map(({ text, isCode }) => (isCode ? text : inText(text, source)))
            .join(""),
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
