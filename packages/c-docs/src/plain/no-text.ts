// The ordinary comments, and the parts of them, that are no documentation.

import { withoutToolLines } from "@docgenrc/comment-prose";

type Filter = (text: string) => string;

const FOLD_MARKER =
  /\{\{\{\d?|\}\}\}\d?|^ *[@\\][{}] *$|<\/?editor-fold[^>\n]{0,200}>|^ *#?(?:pragma )?endregion\b.*/gm;

/** The words beside a marker that opens a fold stay, since they may be a title. */
const foldMarkers: Filter = (text) =>
  text.includes("}}}") && !text.includes("\n") ? "" : text.replace(FOLD_MARKER, "");

const CLOSING_MARKER =
  /^\W*(?:END\b(?! [a-z])|[Ee]nd ?(?:of\b(?! (?:the |a )?(?:file|stream|input|data|list|line|buffer|string|block)\b(?!\W*$))|[:-]|if\b)|[Ee]nd (?:\w+ )?(?:section|part|header|group|region)\b|End(?: [A-Z]\w*)+\W*$)[^\n]{0,80}$/;

/** As in "END PART: pedals", "End Result Codes" and "End of the stream functions". */
export const isClosingMarker = (text: string): boolean => CLOSING_MARKER.test(text);

const INTERNAL_PART = /(?<!\w)[@\\]internal\b[\s\S]*?(?:[@\\]endinternal\b|$)/g;

const internalParts: Filter = (text) => text.replace(INTERNAL_PART, "");

const DIRECTIVE = /^# *(?:define|undef|include|if|ifdef|ifndef|elif|else|endif|pragma|error)\b/;
const STATEMENT = /[;{}\\]$/;
const OPEN_CALL = /\w\([^)]*,$/;
const SENTENCE = /^[A-Z][a-z]+ [a-z]+ [a-z]+ /;
/** In C, only a type, an initialiser or a block opens a brace. */
const BRACE_IN_PROSE = /^(?!(?:typedef|struct|union|enum|else|do|extern|namespace|class)\b)\w[^=(){};]*\{.*\}$/;

function isCommentedOutCode(text: string): boolean {
  let isInCall = false;
  for (const written of text.split("\n")) {
    const commentStart = written.search(/\/[/*]/);
    const line = (commentStart < 0 ? written : written.slice(0, commentStart)).trim();
    if (line === "" || DIRECTIVE.test(line)) continue;
    isInCall = line.endsWith(",") && (isInCall || OPEN_CALL.test(line.slice(-200)));
    if (!isInCall && (!STATEMENT.test(line) || SENTENCE.test(line) || BRACE_IN_PROSE.test(line))) return false;
  }
  return !isInCall;
}

const FENCE = "```";
const UNSLASHED_LINE = /^ *(?!\/\/)\S/m;

/** A block of `//` lines is judged by what they say. */
const commentedOutCode: Filter = (text) => {
  if (!text.startsWith("//") || UNSLASHED_LINE.test(text)) return isCommentedOutCode(text) ? "" : text;
  const said = text.replace(/^ *\/\/+/gm, "");
  if (isCommentedOutCode(said)) return "";
  // Nothing tells its prose from its code, so it is shown as written.
  return /[;{}]$/m.test(said) ? [FENCE, text, FENCE].join("\n") : said;
};

/** Each takes out what it is named for. */
const FILTERS: readonly Filter[] = [withoutToolLines, foldMarkers, internalParts, commentedOutCode];

/** What is left of a comment for its readers. */
export const documentationIn = (text: string): string => FILTERS.reduce((rest, filter) => filter(rest), text);

export const opensFold = (text: string): boolean => /\{\{\{|<editor-fold/.test(text);

const PARAGRAPH_BREAK = /\n(?: *\n)+/;
const CREDIT =
  /^\W*(?:(?:original |initial |main )?(?:authors?(?: and \w+)?|contributors?|maintainers?|credits?|acknowledge?ments?|contact|e-?mail)\b *(?:\(s\))?(?::|\n)|(?:originally )?(?:written|created|contributed|maintained|modified|developed|ported) (?:by|on|in \d)\b|you can contact\b|(?:many |special )?thanks\b|[@\\]authors?\b|this (?:file|header) is (?:a )?part of\b|\$\w+[:$])/i;
/** As in `WIKI CATEGORY: Audio`. */
const KEY_FOR_TOOL = /^[A-Z]+(?: [A-Z]+)+: \w+\s*$/;
const ENDS_IN_ADDRESS = /^.{0,80}(?:\w@\w|https?:\/\/)\S*$/;

/** Lines that end in an address, perhaps under a line of names. */
function isAddressList(paragraph: string): boolean {
  const lines = paragraph.trim().split("\n");
  const isNames = lines.length > 1 && !/[.:]/.test(lines[0] ?? "");
  return lines.slice(Number(isNames)).every((line) => ENDS_IN_ADDRESS.test(line));
}

const LEGAL_WORD =
  /\b(?:licen[sc]\w+|liab\w+|copyright\w*|patent\w*|warrant\w+|as[ -]is|permission|rights|notice|public domain|merchantab\w+|altered source|misrepresented)\b/i;
const isDrawing = (paragraph: string): boolean =>
  paragraph.includes("\n") && paragraph.replace(/[^\p{L}\p{N}]/gu, "").length * 6 < paragraph.replace(/\s/g, "").length;

/** A file's opening comment, less its credits and logo, and less the rest of the licence that it held. */
export function withoutCredits(text: string, heldLicence: boolean): string {
  const isLeftOver = (paragraph: string): boolean =>
    heldLicence && (isAddressList(paragraph) || LEGAL_WORD.test(paragraph));
  return text
    .split(PARAGRAPH_BREAK)
    .filter(
      (paragraph) =>
        !CREDIT.test(paragraph) && !KEY_FOR_TOOL.test(paragraph) && !isDrawing(paragraph) && !isLeftOver(paragraph),
    )
    .join("\n\n");
}

/** A first line such as "Introduction", which would be the summary of its page. */
export const EMPTY_TITLE = /^\s*(?:introduction|overview|summary|about):?[ \t]*(?=\n|$)/i;

const PLATFORM_WORD =
  /#\s*include\b|\binclud(?:es|ed|ing)\b|\b(?:needed|required) (?:for|by)\b|\b(?:windows|win32|msvc|mingw|cygwin|solaris|aix|bsd|darwin|visual (?:c|studio)|borland|gcc|clang|compilers?|dll\w*|c\+\+|c89|c99|platforms?|portab\w+|calling conventions?|workaround|work around|autoconf|cmake)(?!\w)/i;

/** Whether a comment opens with a note on includes, compilers or platforms. */
export const isAboutPlatforms = (text: string): boolean => PLATFORM_WORD.test(text.split(PARAGRAPH_BREAK, 1)[0] ?? "");
