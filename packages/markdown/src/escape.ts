import { texOnOneLine } from "@docgenrc/core/prose";
import type { InlineContext, MarkdownSyntax } from "./syntax.js";

export interface Surroundings {
  place: InlineContext;
  atLineStart: boolean;
  /** The character after the text, or "" at the end. */
  next: string;
}

// An underscore between a letter and a letter or digit is plain in every reader, and names are full of them.
const ACTIVE = String.raw`[\\\x60*[\]<>|~$]|&(?=[#\w]|$)|!$`;
const UNDERSCORE = String.raw`(?<!\p{L})_|_(?![\p{L}\p{N}])`;
const FOREIGN_ACTIVE = String.raw`["'{}^@]|-(?=-)|\.(?=\.\.)`;
const GITHUB_TEXT = activePattern(ACTIVE);
const FOREIGN_TEXT = activePattern(`${ACTIVE}|${FOREIGN_ACTIVE}`);

const LINE_START = /^(?:\d+(?=[.)])|(?=[-+#=:]))/;
// pandoc also numbers lists with letters and roman numerals, and reads a leading % as the title, "Table:" as a caption.
const FOREIGN_LINE_START =
  /^(?:table(?=:)|(?:\d+|[a-z]|[ivxlcdm]+)(?=[.)](?:\s|$))|(?=[#:%>]|[-+](?:\s|$)|[-=]+\s*$|~~~|\((?:\w+|#)\)(?:\s|$)))/i;
const UNSAFE_IN_URL = /[\s"()<>\\|`]/;
/** Words and names that no reader acts on, wherever they stand. */
const PLAIN_WORDS = /^[A-Za-z](?:[A-Za-z\d ,]|(?<=[A-Za-z])_(?=[A-Za-z\d]))*$/;
const MAX_PLAIN_LENGTH = 1000;
const AUTOLINK_START = /:(?=\/\/)|(?<=www)\./gi;

/** Unicode's classes take milliseconds to compile, and only text beyond ASCII needs them. */
function activePattern(marks: string): (text: string) => RegExp {
  const inAscii = new RegExp(String.raw`${marks}|(?<![A-Za-z])_|_(?![A-Za-z\d])`, "g");
  let inUnicode: RegExp | undefined;
  return (text) => {
    if (!text.includes("_") || !/[^ -~]/.test(text)) return inAscii;
    inUnicode ??= new RegExp(`${marks}|${UNDERSCORE}`, "gu");
    return inUnicode;
  };
}

export function escapeCharacter(character: string, { foreign }: MarkdownSyntax): string {
  return !foreign || foreign.escapable.test(character) ? `\\${character}` : `&#${character.charCodeAt(0)};`;
}

/** Writes text so that the reader sees each character of it. */
export function escapeText(text: string, syntax: MarkdownSyntax, around: Surroundings): string {
  if (text.length < MAX_PLAIN_LENGTH && PLAIN_WORDS.test(text)) return text;
  const oneLine = text.replaceAll("\n", " ");
  let escaped = (around.atLineStart ? oneLine.trimStart() : oneLine).replace(
    (syntax.foreign ? FOREIGN_TEXT : GITHUB_TEXT)(text),
    (character) => escapeCharacter(character, syntax),
  );
  if (around.place === "heading") escaped = escaped.replace(/#(?!\d+;)/g, "\\#");
  if (!syntax.foreign) escaped = breakAutolinks(escaped, around.next);
  // To kramdown, `\<` and the `<` of a tag after it are one escape.
  else if (escaped.endsWith("\\<")) escaped = `${escaped.slice(0, -2)}&lt;`;
  if (!around.atLineStart) return escaped;
  return escapeAfter(LINE_START, escaped, syntax) ?? escapeForeignLineStart(escaped, syntax);
}

/** Keeps a line that is plain text on GitHub from starting a block in another reader. */
export function escapeForeignLineStart(line: string, syntax: MarkdownSyntax): string {
  return (syntax.foreign && escapeAfter(FOREIGN_LINE_START, line, syntax)) ?? line;
}

function escapeAfter(prefix: RegExp, line: string, syntax: MarkdownSyntax): string | undefined {
  const at = prefix.exec(line)?.[0].length;
  return at === undefined
    ? undefined
    : line.slice(0, at) + escapeCharacter(line.charAt(at), syntax) + line.slice(at + 1);
}

/** GitHub links a bare URL up to the next space, and would show the backslashes and markup in that stretch. */
function breakAutolinks(escaped: string, next: string): string {
  if (escaped.search(AUTOLINK_START) < 0) return escaped;
  const words = escaped.split(" ");
  const runsOn = (index: number): boolean => index === words.length - 1 && next.trim() !== "";
  return words
    .map((word, index) => (word.includes("\\") || runsOn(index) ? word.replace(AUTOLINK_START, "\\$&") : word))
    .join(" ");
}

/** Code as an HTML element on one line, in which no reader finds a mark. */
export function codeElement(code: string): string {
  return `<code>${code.replace(/[\n!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}

/** TeX on one line. A `$` or backtick in it may end the formula, so blanks keep the rest from being read as markup. */
export function inertTex(tex: string): string {
  const line = texOnOneLine(tex);
  return /[$`]/.test(line) ? line.replace(/<(?=\S)|\](?=[({])|\{(?=[:=])/g, "$& ") : line;
}

export function escapeUrl(url: string): string {
  if (!UNSAFE_IN_URL.test(url)) return url;
  return url.replace(new RegExp(UNSAFE_IN_URL, "g"), (character) =>
    /[()]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );
}

export function longestRun(text: string, character: "`" | "~"): number {
  if (!text.includes(character)) return 0;
  const runs = text.match(character === "`" ? /`+/g : /~+/g) ?? [];
  return runs.reduce((longest, run) => Math.max(longest, run.length), 0);
}
