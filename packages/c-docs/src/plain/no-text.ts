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

/** A lone reserved word, such as `__bindings_start`, marks a place for a script. */
const scriptMarks: Filter = (text) => (/^__[a-z]\w+$/.test(text) ? "" : text);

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
const FILTERS: readonly Filter[] = [withoutToolLines, foldMarkers, scriptMarks, internalParts, commentedOutCode];

/** What is left of a comment for its readers. */
export const documentationIn = (text: string): string => FILTERS.reduce((rest, filter) => filter(rest), text);

export const opensFold = (text: string): boolean => /\{\{\{|<editor-fold/.test(text);

export const PARAGRAPH_BREAK = /\n(?: *\n)+/;

const PLATFORM_WORD =
  /#\s*include\b|\binclud(?:es|ed|ing)\b|\b(?:needed|required) (?:for|by)\b|\b(?:windows|win32|msvc|mingw|cygwin|solaris|aix|bsd|darwin|visual (?:c|studio)|borland|gcc|clang|compilers?|dll\w*|c\+\+|c89|c99|platforms?|portab\w+|calling conventions?|workaround|work around|autoconf|cmake)(?!\w)/i;

/** Whether a comment opens with a note on includes, compilers or platforms. */
export const isAboutPlatforms = (text: string): boolean => PLATFORM_WORD.test(text.split(PARAGRAPH_BREAK, 1)[0] ?? "");
