import type { HLJSApi, LanguageFn } from "highlight.js";
import { escapeHtml } from "../escape.js";
import { once, require } from "../lazy.js";
import { highlightC, type Names } from "./c.js";

/** Longer code is shown plain. The limits are lower for highlight.js, whose grammars may take quadratic time. */
const MAX_C_LENGTH = 200_000;
const MAX_LENGTH = 20_000;
const MAX_LINE_LENGTH = 1_000;

/** Each grammar of highlight.js, and the other names that fences call it by. */
const GRAMMARS = new Map(
  [
    "bash sh zsh ksh",
    "c h",
    "cpp c++ cc cxx hpp",
    "csharp cs c#",
    "diff patch",
    "dockerfile docker",
    "go golang",
    "ini toml cfg",
    "javascript js mjs cjs jsx",
    "json jsonc",
    "kotlin kt",
    "makefile make mk",
    "markdown md",
    "objectivec objc",
    "perl pl",
    "powershell ps1",
    "python py python3",
    "ruby rb",
    "rust rs",
    "shell console",
    "typescript ts tsx",
    "x86asm asm nasm",
    "xml html svg",
    "yaml yml",
  ].flatMap((row) => row.split(" ").map((alias, _, [grammar = alias]) => [alias, grammar])),
);

const highlighter = once((): HLJSApi => {
  const shared: HLJSApi = require("highlight.js/lib/core");
  const own = shared.newInstance();
  own.configure({ classPrefix: "" });
  return own;
});

/** Loads the grammar when it is first asked for. */
function highlightWith(grammar: string, code: string): string {
  const library = highlighter();
  if (!library.listLanguages().includes(grammar)) {
    const definition = loadGrammar(grammar);
    if (!definition) return escapeHtml(code);
    library.registerLanguage(grammar, definition);
  }
  return library.highlight(code, { language: grammar, ignoreIllegals: true }).value;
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
  const name = language?.toLowerCase() ?? "text";
  const grammar = GRAMMARS.get(name) ?? name;
  if (grammar === "c" && code.length <= MAX_C_LENGTH) return highlightC(code, names);
  const isTooLong = code.length > MAX_LENGTH || code.split("\n").some((line) => line.length > MAX_LINE_LENGTH);
  return grammar === "text" || isTooLong ? escapeHtml(code) : highlightWith(grammar, code);
}
