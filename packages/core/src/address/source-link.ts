import { relativeUrl } from "../paths.js";

/** The address that the pattern `sourceUrl` gives a line of a file. */
export function sourceLink(pattern: string, { file, line }: { file: string; line: number }): string {
  let url = pattern.replaceAll("{line}", String(line));
  let path = relativeUrl("", file);
  // The pattern leads to the config's folder, and a source may lie above that.
  while (path.startsWith("../") && FOLDER_BEFORE_FILE.test(url)) {
    url = url.replace(FOLDER_BEFORE_FILE, "");
    path = path.slice("../".length);
  }
  return url.replaceAll("{file}", path);
}

const FOLDER_BEFORE_FILE = /(?<=[^/]\/|=)[^/=]+\/(?=\{file\})/;
