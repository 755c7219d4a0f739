import { matchAt } from "@docgenrc/comment-prose";
import type { CommandReader } from "./commands.js";
import type { Tokeniser } from "./tokeniser.js";

const CONDITION =
  / +(!? *[\w-]+(?=[ \t]*(?:$|[^&|\s]))|[!(\w](?:[!()]|[\w-]+\b(?! +\w)| *(?:&&|\|\|) *| +(?=\))|(?<=\() +){0,100})/my;
const TERM = /[\w-]+|&&|\|\||[!()]/g;

/** Takes the label or expression after a command, and tells whether it holds. Without one, it does not. */
export function takeCondition(tokeniser: Tokeniser): boolean {
  const written = matchAt(CONDITION, tokeniser.text, tokeniser.at)?.[1];
  if (written === undefined) return false;
  tokeniser.at = CONDITION.lastIndex;
  return evaluate(written.match(TERM) ?? [], tokeniser.reading.file.options.enabledSections ?? []);
}

function evaluate(terms: string[], enabled: readonly string[]): boolean {
  let next = 0;
  const takes = (term: string): boolean => terms[next] === term && ++next > 0;
  const single = (): boolean => {
    if (takes("!")) return !single();
    if (!takes("(")) return enabled.includes(terms[next++] ?? "");
    const value = either();
    takes(")");
    return value;
  };
  const both = (): boolean => {
    let value = single();
    while (takes("&&")) value = single() && value;
    return value;
  };
  const either = (): boolean => {
    let value = both();
    while (takes("||")) value = both() || value;
    return value;
  };
  return either();
}

const BRANCH = /[@\\](if|ifnot|elseif|else|endif)\b/g;
const END_IF = /[@\\]endif\b/g;

/** Moves past the next command of the same `@if`, and gives its name. */
function nextBranch(tokeniser: Tokeniser): string | undefined {
  const { text } = tokeniser;
  let depth = 0;
  for (let match = matchAt(BRANCH, text, tokeniser.at); match; match = BRANCH.exec(text)) {
    const name = match[1] ?? "";
    if (name.startsWith("if")) depth++;
    else if (depth === 0) {
      tokeniser.at = BRANCH.lastIndex;
      return name;
    } else if (name === "endif") depth--;
  }
  tokeniser.at = text.length;
  return undefined;
}

export const readIf: CommandReader = (tokeniser, start, name) => {
  if (!tokeniser.find(END_IF, start)) {
    tokeniser.warn("unclosed-cond", start, `@${name} has no @endif; its text is shown`);
    return;
  }
  let holds = takeCondition(tokeniser) === (name === "if");
  while (!holds) {
    const branch = nextBranch(tokeniser);
    if (branch === undefined)
      tokeniser.warn("unclosed-cond", start, `@${name} has no @endif; it hides the rest of the comment`);
    holds = branch !== "elseif" || takeCondition(tokeniser);
  }
  tokeniser.drop(start, tokeniser.at);
};

/** The branch before it was the one that holds. */
export const readElse: CommandReader = (tokeniser, start) => {
  if (!tokeniser.find(END_IF, start)) return;
  let branch = nextBranch(tokeniser);
  while (branch !== undefined && branch !== "endif") branch = nextBranch(tokeniser);
  tokeniser.drop(start, tokeniser.at);
};

export const dropCommand: CommandReader = (tokeniser, start) => tokeniser.drop(start, tokeniser.at);

export const dropLine: CommandReader = (tokeniser, start) => {
  const end = tokeniser.text.indexOf("\n", start);
  tokeniser.drop(start, end < 0 ? tokeniser.text.length : end);
};

const closers = new Map<string, RegExp>();

/** The text up to `@end…`, and where that command ends. It warns if there is none. */
export function enclosedBy(
  tokeniser: Tokeniser,
  start: number,
  name: string,
  closer = `end${name}`,
): [string, number] | undefined {
  const pattern = closers.get(closer) ?? new RegExp(String.raw`[@\\]${closer}\b`, "g");
  closers.set(closer, pattern);
  const close = tokeniser.find(pattern, tokeniser.at);
  if (close) return [tokeniser.text.slice(tokeniser.at, close.index), close.index + close[0].length];
  tokeniser.warn("unclosed-code", start, `@${name} has no @${closer}; its text is shown`);
  return undefined;
}

/** `@latexonly` and the like. */
export const readOtherFormat: CommandReader = (tokeniser, start, name) => {
  const end = enclosedBy(tokeniser, start, name)?.[1];
  if (end !== undefined) tokeniser.drop(start, end);
};

export const readHtmlOnly: CommandReader = (tokeniser, start, name) => {
  const [written, end] = enclosedBy(tokeniser, start, name) ?? [];
  if (written !== undefined && end !== undefined) putHtml(tokeniser, start, end, written);
};

/** Scripts and styles never reach a page, and would be shown as text. */
const NOT_SHOWN = /^\[block\]|<!--(?:(?!<!--).)*?-->|<(script|style)\b(?:(?!<\1).)*?<\/\1>/gis;

/** Without its indentation and blank lines, which would make Markdown of it. */
export function putHtml(tokeniser: Tokeniser, start: number, end: number, written: string): void {
  const html = written.replace(NOT_SHOWN, "").replace(/\n\s+/g, "\n").trim();
  const standsApart = tokeniser.depth === 0 && (written.startsWith("[block]") || html.includes("\n"));
  tokeniser.put(start, end, standsApart ? `\n\n${html}\n\n` : html);
}
