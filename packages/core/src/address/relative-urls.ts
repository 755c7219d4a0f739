import { posix } from "node:path";

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;

export function isRelativeUrl(url: string): boolean {
  return !NOT_RELATIVE.test(url);
}

/** The path that a relative URL names, when it starts from that folder. */
export function pathOfUrl(url: string, folder: string): string {
  return posix.join(folder, decodePath(url.slice(0, url.search(/[#?]|$/))));
}

/**
 * Whether a relative URL names a file. Others, such as `../guide/` and `setup.html`, are addresses of a published site,
 * which nothing on disk can confirm.
 */
export function namesFile(url: string): boolean {
  return /[^/.]\.(?!x?html?$|php$)[a-z][a-z\d]{0,9}$/i.test(pathOfUrl(url, "."));
}

export function decodePath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    // A stray % is part of the file's name.
    return url;
  }
}
