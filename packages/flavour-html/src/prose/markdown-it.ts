import type { MarkdownIt, StateInline } from "markdown-it";
import { once, require } from "../lazy.js";

// No alternative runs past the next dollar, which keeps the scan linear.
const MATH = /\$\$(?<display>[^$]+)\$\$|\$`(?<quoted>[^`$]+)`\$|(?<=^|[\s(])\$(?<bare>[^\s$][^$\n]*)(?<!\s)\$(?!\w)/y;
const AFTER_WWW = /^[\w-]+(?:\.[\w-]+)+(?:\/[^\s<\uE000]*(?<![?!.,:;*_~'")]))?/;

/** markdown-it, set to read Markdown as GitHub does. */
export const markdownIt = once((): MarkdownIt => {
  // The bundled build loads in half the time.
  const create: typeof import("markdown-it").default = require("markdown-it/browser");
  const parser = create({ html: true, linkify: true });
  // URLs are judged where they are written, together with those of HTML tags and of pieces.
  parser.validateLink = () => true;
  parser.normalizeLink = (url) => url;
  parser.normalizeLinkText = (url) => url;
  parser.linkify.add("//", null).add("www.", {
    validate: (text, at) => AFTER_WWW.exec(text.slice(at, at + 2000))?.[0].length ?? 0,
    normalize: (match) => {
      match.url = `http://${match.url}`;
    },
  });
  parser.inline.ruler.before("escape", "math", readMath);
  return parser;
});

function readMath(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "$") return false;
  MATH.lastIndex = state.pos;
  const match = MATH.exec(state.src);
  if (!match?.groups || MATH.lastIndex > state.posMax || match[0].includes("\uE000")) return false;
  const { display, quoted, bare } = match.groups;
  // `showPlaceholders` has taken the `<b` of `$a<b$` for a tag.
  const tex = (display ?? quoted ?? bare ?? "").replaceAll("&lt;", "<");
  if (!silent) state.push(display ? "math_display" : "math", "", 0).content = tex;
  state.pos += match[0].length;
  return true;
}
