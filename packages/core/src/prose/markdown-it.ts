import { createRequire } from "node:module";
import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";

// No alternative runs past the next dollar, which keeps the scan linear.
const MATH = /\$\$(?<display>[^$]+)\$\$|\$`(?<quoted>[^`$]+)`\$|(?<=^|[\s(])\$(?<bare>[^\s$][^$\n]*)(?<!\s)\$(?!\w)/y;
const AFTER_WWW = /^[\w-]+(?:\.[\w-]+)+(?:\/[^\s<\uE000]*(?<![?!.,:;*_~'")]))?/;

/** markdown-it drops what lies deeper than 100. */
const MAX_LEVEL = 90;

let loaded: MarkdownIt | undefined;

/** markdown-it, set to read Markdown as GitHub does. It is loaded when a text first needs it. */
export function markdownIt(): MarkdownIt {
  loaded ??= load();
  return loaded;
}

function load(): MarkdownIt {
  // The bundled build loads in half the time.
  const create: typeof import("markdown-it").default = createRequire(import.meta.url)("markdown-it/browser");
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
  parser.block.ruler.before("table", "too-deep", readTooDeep);
  // Definitions from outside count only after the text's own have been read.
  parser.core.ruler.after("block", "outer-definitions", ({ env }) => {
    if (env.outer) env.references = Object.assign(Object.create(env.outer), env.references);
  });
  return parser;
}

function readTooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL) return false;
  state.push("paragraph_open", "p", 1);
  const inline = state.push("inline", "", 0);
  inline.content = state.getLines(line, line + 1, state.blkIndent, false).trim();
  inline.children = [];
  state.push("paragraph_close", "p", -1);
  state.line = line + 1;
  return true;
}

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
