import type { CodeBlock, MathPiece } from "@docgenrc/core/plugin";
import type { Names } from "../code/c.js";
import { highlight } from "../code/highlight.js";
import { typeset } from "../code/math.js";
import { escapeHtml } from "../escape.js";
import { BLOCK_END } from "../site/search-index.js";
import { currentSource, type PageState } from "./state.js";

/** One statement with a list of parameters, whose line ends a narrow window may move. */
const PROTOTYPE = /^[^#{;/(]*\([^#{;/]*;?$/;
/** The first that is text, and not part of a URL. */
const FIRST_PARENTHESIS = /\((?![^<>]*>)/;

export function writeCode({ text, language, role }: CodeBlock, state: PageState): void {
  const { entry, project, searchItem } = state;
  const code = text.endsWith("\n") ? text.slice(0, -1) : text;
  const isDeclaration = role === "declaration";
  const names: Names = {
    own: isDeclaration ? entry?.name : undefined,
    find: (name) => project.linkToDefinition(name, entry),
  };
  const lua = isDeclaration && language === "lua" ? luaDeclaration(code, state) : undefined;
  const html = lua ?? highlight(code, language ?? (isDeclaration ? "c" : undefined), names);
  const isPrototype = isDeclaration && PROTOTYPE.test(code);
  const opener = isDeclaration ? `<pre class="declaration${isPrototype ? " prototype" : ""}">` : "<pre>";
  state.markup.add(`${opener}<code>${isPrototype ? html.replace(FIRST_PARENTHESIS, "(<wbr>") : html}</code></pre>\n`);
  if (searchItem && !isDeclaration) searchItem.text += BLOCK_END + code + BLOCK_END;
}

/** A line that starts with the entry's name is a signature, which is no Lua that a highlighter knows. */
function luaDeclaration(code: string, { entry, project }: PageState): string | undefined {
  if (entry?.name === undefined || !code.startsWith(entry.name) || code.includes("\n")) return undefined;
  const rest = code.slice(entry.name.length);
  const hasTypes = rest.includes(":") || entry.kind === "type";
  return `<b>${escapeHtml(entry.name)}</b>${hasTypes ? project.linkedTypes(rest, entry) : escapeHtml(rest)}`;
}

export function writeMath(math: MathPiece, state: PageState): void {
  const result = typeset(math);
  if (state.searchItem) state.searchItem.text += math.tex;
  if ("mathml" in result) {
    state.markup.add(result.mathml);
    return;
  }
  const message = `a formula is shown as written: ${result.fault}`;
  state.project.warn("unreadable-math", message, state.entry?.location ?? currentSource(state));
  state.markup.add(`<code>${escapeHtml(math.tex)}</code>`);
}
