import type { HLJSApi, LanguageFn } from "highlight.js";
import { escapeHtml } from "../escape.js";
import { require } from "../lazy.js";
import { highlightC, type Names } from "./c.js";
import { grammarOf } from "./grammars.js";
import { highlightLua } from "./lua.js";

/** Longer code is shown plain. The limits are lower for highlight.js, whose grammars may take quadratic time. */
const MAX_C_LENGTH = 200_000;
const MAX_LENGTH = 20_000;
const MAX_LINE_LENGTH = 1_000;

/** The grammars that are little without another, such as a console session without its commands. */
const EMBEDDED = new Map([
  ["dockerfile", ["bash"]],
  ["node-repl", ["javascript"]],
  ["python-repl", ["python"]],
  ["shell", ["bash"]],
  ["xml", ["css", "javascript"]],
]);

/** One for each grammar: a shared one would colour embedded code or not, by what earlier pages had loaded. */
const highlighters = new Map<string, HLJSApi | undefined>();

/** Loads the grammar when it is first asked for. */
function highlightWith(grammar: string, code: string): string {
  if (!highlighters.has(grammar)) highlighters.set(grammar, highlighterFor(grammar));
  return (
    highlighters.get(grammar)?.highlight(code, { language: grammar, ignoreIllegals: true }).value ?? escapeHtml(code)
  );
}

function highlighterFor(grammar: string): HLJSApi | undefined {
  if (!loadGrammar(grammar)) return undefined;
  const shared: HLJSApi = require("highlight.js/lib/core");
  const own = shared.newInstance();
  own.configure({ classPrefix: "" });
  for (const name of [grammar, ...(EMBEDDED.get(grammar) ?? [])]) {
    const definition = loadGrammar(name);
    if (definition) own.registerLanguage(name, definition);
  }
  return own;
}

function loadGrammar(name: string): LanguageFn | undefined {
  try {
    return /^[a-z\d-]+$/.test(name) ? require(`highlight.js/lib/languages/${name}`) : undefined;
  } catch {
    // A fence may name any language.
    return undefined;
  }
}

export function highlight(code: string, language: string | undefined, names?: Names): string {
  const grammar = language === undefined ? "plaintext" : grammarOf(language);
  if (grammar === "c" && code.length <= MAX_C_LENGTH) return highlightC(code, names);
  if (grammar === "lua" && code.length <= MAX_LENGTH) return highlightLua(code);
  const isTooLong = code.length > MAX_LENGTH || code.split("\n").some((line) => line.length > MAX_LINE_LENGTH);
  return grammar === "plaintext" || isTooLong ? escapeHtml(code) : highlightWith(grammar, code);
}
