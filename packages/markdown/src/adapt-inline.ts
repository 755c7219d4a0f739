import { splitCodeSpans } from "@docgenrc/core";
import { escapeCharacter } from "./escape.js";
import type { ForeignSyntax, MarkdownSyntax } from "./syntax.js";

// No alternative runs past the character that could start it again, which keeps the scan linear.
const TOKENS = [
  String.raw`\\(?<escaped>[!-/:-@[-\x60{-~])`,
  String.raw`(?<kept></?[a-zA-Z][^<>]*>|<!--|-->|\]\([^()]*\))`,
  String.raw`(?<=^|[\s(])(?<url>https?://[^\s<>[\]\uE000]*)`,
  String.raw`\$\$(?<display>[^$]+)\$\$`,
  String.raw`(?<=^|[\s(])\$(?<math>[^\s$](?:[^$\n]*[^\s$])?)\$(?!\w)`,
  String.raw`~~(?<struck>[^\s~](?:[^~]*[^\s~])?)~~`,
  // A lone backtick would pair with one in a later cell.
  "`",
];

const patterns = new WeakMap<ForeignSyntax, RegExp>();

function patternOf(foreign: ForeignSyntax): RegExp {
  const pattern = patterns.get(foreign) ?? new RegExp([...TOKENS, foreign.active.source].join("|"), "g");
  patterns.set(foreign, pattern);
  return pattern;
}

/** Rewrites the inline Markdown of a paragraph, heading or cell, so that the reader shows what GitHub shows. */
export function adaptInline(markdown: string, syntax: MarkdownSyntax, foreign: ForeignSyntax): string {
  const adaptText = (text: string): string =>
    text.replace(patternOf(foreign), (match, ...rest) => {
      const { escaped, kept, url, display, math, struck }: Partial<Record<string, string>> = rest.at(-1);
      if (escaped) return escapeCharacter(escaped, syntax);
      if (kept) return kept;
      if (url) return autolink(url, adaptText);
      if (display ?? math)
        return syntax.math((display ?? math ?? "").replaceAll("|", "\\vert "), display !== undefined);
      if (struck) return foreign.strike?.(adaptText(struck)) ?? `~~${adaptText(struck)}~~`;
      return escapeCharacter(match.charAt(0), syntax) + match.slice(1);
    });
  return splitCodeSpans(markdown)
    .map(({ text, isCode }) => (isCode ? text : adaptText(text)))
    .join("");
}

/** As on GitHub, closing punctuation is not part of a bare URL. */
function autolink(written: string, adaptText: (text: string) => string): string {
  const closing = written.includes("(") ? `?!.,:;*_~'"` : `?!.,:;*_~'")`;
  let end = written.length;
  while (closing.includes(written.charAt(end - 1))) end--;
  return `<${written.slice(0, end).replaceAll("|", "%7C")}>${adaptText(written.slice(end))}`;
}
