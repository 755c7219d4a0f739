import { splitCode } from "./split-code.js";

const MAY_HOLD_URL = /\][(:]|\b(?:src|href)\s*=/i;

// No alternative runs past a character that could start it again, which keeps the scan linear.
const IN_ANGLES = String.raw`<[^<>\n]*>`;
const BARE = String.raw`(?:\\[()]|[^\s()<>[\]]|\([^\s()<>[\]]*\)){1,2000}`;
const TITLE = String.raw`[ \t]+(?:"[^"\n]*"|'[^'\n]*'|\([^()\n]*\))`;
const LINK = new RegExp(String.raw`(\]\(\s{0,40})(${IN_ANGLES}|${BARE})`, "g");
const DEFINITION = new RegExp(
  String.raw`^([ \t>]{0,40}\[[^[\]\n]+\]:\s{0,40})(${IN_ANGLES}|[^\s<>]+)(?=(?:${TITLE})?[ \t]*$)`,
  "gm",
);
const ATTRIBUTE = /(\b(?:src|href)\s{0,40}=\s{0,40})("[^"<>\n]*"|'[^'<>\n]*'|[^\s"'<>=]+)/gi;

/** False if `rewriteUrls` is sure to find nothing. */
export function mayHoldUrl(markdown: string): boolean {
  return MAY_HOLD_URL.test(markdown);
}

/**
 * Passes each URL outside code through `rewrite`: those of links, images, link definitions, `src` and `href`. It gets
 * the URL without quotes, angle brackets or backslash escapes. All else stays as it was written.
 */
export function rewriteUrls(markdown: string, rewrite: (url: string) => string): string {
  if (!mayHoldUrl(markdown)) return markdown;
  const replace = (whole: string, before: string, written: string): string => {
    const isEnclosed = /^(?:<.*>|".*"|'.*')$/.test(written);
    const url = (isEnclosed ? written.slice(1, -1) : written).replace(/\\([!-/:-@[-`{-~])/g, "$1");
    const rewritten = rewrite(url);
    if (rewritten === url) return whole;
    const safe = rewritten.replace(/[ "'()<>\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    return before + (isEnclosed ? written.charAt(0) + safe + written.slice(-1) : safe);
  };
  let result = "";
  for (const { text, isCode } of splitCode(markdown)) {
    result += isCode ? text : text.replace(LINK, replace).replace(DEFINITION, replace).replace(ATTRIBUTE, replace);
  }
  return result;
}
