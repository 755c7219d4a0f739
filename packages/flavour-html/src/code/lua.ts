import { escapeHtml } from "../escape.js";

const classed = (name: string, words: string): [string, string][] => words.split(/\s+/).map((word) => [word, name]);

const KNOWN_WORDS = new Map([
  ...classed(
    "keyword",
    "and break do else elseif end for function goto if in local not or repeat return then until while",
  ),
  ...classed("literal", "false nil true"),
  ...classed(
    "built_in",
    `_ENV _G _VERSION assert collectgarbage coroutine debug dofile error getmetatable io ipairs load loadfile math next
    os package pairs pcall print rawequal rawget rawlen rawset require select self setmetatable string table tonumber
    tostring type unpack utf8 xpcall`,
  ),
]);

// A comment or string that is never closed runs to the end, so that nothing is scanned twice.
const LEXEMES = [
  String.raw`[A-Za-z_]\w*`,
  String.raw`(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--.*`,
  String.raw`"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?`,
  String.raw`\d\w*(?:\.\w+)?`,
];
const LEXEME = new RegExp(LEXEMES.join("|"), "g");

/** Highlights Lua, which spares loading highlight.js. */
export function highlightLua(code: string): string {
  let html = "";
  let end = 0;
  let isInFunctionName = false;
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(code); match; match = LEXEME.exec(code)) {
    const lexeme = match[0];
    const gap = code.slice(end, match.index);
    const isKey = gap === "." || gap === ":";
    isInFunctionName &&= isKey || gap === " ";
    const name: string | undefined = isInFunctionName ? "title" : classOf(lexeme, isKey);
    html += escapeHtml(gap);
    html += name ? `<span class="${name}">${escapeHtml(lexeme)}</span>` : lexeme;
    end = LEXEME.lastIndex;
    isInFunctionName = lexeme === "function" || (isInFunctionName && (code[end] === "." || code[end] === ":"));
  }
  return html + escapeHtml(code.slice(end));
}

/** Undefined for an ordinary name. */
function classOf(lexeme: string, isKey: boolean): string | undefined {
  const first = lexeme[0] as string;
  if (first === "-") return "comment";
  if (first === '"' || first === "'" || first === "[") return "string";
  if (first <= "9") return "number";
  return isKey ? undefined : KNOWN_WORDS.get(lexeme);
}
