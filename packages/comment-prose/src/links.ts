import type { ProseReader } from "./reader.js";
import type { CommentState } from "./state.js";
import { decodeEntities, matchAt } from "./text.js";

/** An address, or `@ref` and a name, which the dialect's `link` makes sense of. */
const DESTINATION = /[@\\]ref\s+[^\s()]+(?:\([^()\n]*\))?|<[^<>\n]*>|[^\s()`]+(?:\([^\s()]*\)[^\s()]*)?/.source;
const TITLE = /(?:\s+(?:"[^"]*"|'[^']*'|\([^()]*\)))?/.source;
const LABEL = /\[((?:[^[\]]|\[[^[\]]*\]){0,1000})\]/y;
const INLINE_TARGET = new RegExp(String.raw`\(\s*(${DESTINATION})${TITLE}\s*\)`, "y");
const DEFINED_TARGET = /\[([^[\]]*)\]/y;
/** `[0]: first` is text: a definition leads to something that looks like an address. */
const DEFINITION = new RegExp(
  String.raw`\[([^[\]\n]+)\]: *\n? *(?=[@\\]ref|<|\S*(?:[/#]|\w\.[a-z]))(${DESTINATION})${TITLE}$`,
  "my",
);
const LEAVES_PARAGRAPH = /\n\n|\n *[@\\](?!ref)\w\w/;

const keyOf = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();

/** A definition serves all of its own comment, the text above it too, and no other comment. */
function definitionOf(state: CommentState, label: string): string | undefined {
  if (!state.definitions) {
    state.definitions = new Map();
    const { text, anyCode } = state;
    const found = text.includes("]:") ? [...text.matchAll(new RegExp(`${anyCode}|^ *${DEFINITION.source}`, "gm"))] : [];
    for (const [, key, target] of found.reverse()) if (key && target) state.definitions.set(keyOf(key), target);
  }
  return state.definitions.size > 0 ? state.definitions.get(keyOf(label)) : undefined;
}

const LIKE_DEFINITION = /\[[^[\]\n]+\]:/y;

/** Takes a definition off the page, and keeps Markdown from taking a line that only looks like one. */
export function readDefinition(reader: ProseReader, start: number): void {
  if (matchAt(DEFINITION, reader.text, start)) {
    reader.skip(start, DEFINITION.lastIndex);
    reader.flow.endProse();
  } else if (matchAt(LIKE_DEFINITION, reader.text, start)) reader.put(start, start + 1, "\\[");
}

/** `[text](target)`, `[text][label]`, `[label]`, and each as an image. */
export function readBracket(reader: ProseReader, start: number): void {
  const { text, state } = reader;
  const label = matchAt(LABEL, text, start)?.[1];
  if (label === undefined) return;
  const labelEnd = start + label.length + 2;
  const inline = matchAt(INLINE_TARGET, text, labelEnd);
  const defined = inline ? null : matchAt(DEFINED_TARGET, text, labelEnd);
  const target = inline?.[1] ?? definitionOf(state, defined?.[1] || label);
  if (target === undefined || LEAVES_PARAGRAPH.test(label) || label.split("`").length % 2 === 0) return;
  // `table[i](x)` is code, and no link.
  if (/\w/.test(text.charAt(start - 1)) && !(inline && /\/|^[@\\]ref/.test(target))) {
    if (inline) reader.put(start, start + 1, "\\[");
    return;
  }
  const end = labelEnd + ((inline ?? defined)?.[0].length ?? 0);
  const url = decodeEntities(target.replace(/^<(.*)>$/, "$1"));
  if (text[start - 1] === "!" && start > reader.done) {
    const found = reader.pictureUrl(url, start);
    reader.put(
      start - 1,
      end,
      found === undefined ? { type: "text", text: label || url } : { type: "image", url: found, alt: label },
    );
  } else reader.put(start, end, reader.link(url, reader.phrase(label, start), start));
}
