import { isName } from "../code-tokens.js";
import { isGroup, type Token } from "../tokens.js";
import { looksLikeMacro, STATEMENT_WORDS, TAG_KEYWORDS, TYPE_WORDS } from "../words.js";
import type { MacroDefinition } from "./definitions.js";
import { areParameters, endsType, isList } from "./expander.js";
import { Position } from "./position.js";
import { type MacroToken, outermost } from "./tokens.js";

/** What holds the code around a use. */
export type Scope = "file" | "struct" | "enum" | "declarator" | "field-declarator" | "parameters";

/** A use of a macro that could be expanded, in its surroundings. */
export interface Use {
  name: string;
  scope: Scope;
  /** The tokens between its brackets, if it has any. */
  arguments: readonly MacroToken[] | undefined;
  expansion: readonly MacroToken[];
  candidates: readonly MacroDefinition[];
  /** The code before it in its statement, and after it, without attributes. */
  before: Token | undefined;
  after: Token | undefined;
  afterNext: Token | undefined;
  endsLine: boolean;
}

/** What becomes of a use. One that gives a type is expanded only beside one that declares. */
export type Verdict = "declares" | "gives-type" | "stays";

const lastText = ({ expansion }: Use): string | undefined => expansion.findLast(({ text }) => text !== "")?.text;

/** Whether a new declaration or field starts behind the expansion. */
export function isComplete(use: Use): boolean {
  const last = lastText(use) ?? "";
  // A list may end in a macro that is not the project's, and so stays.
  const endsInMacro = looksLikeMacro(last) && isName(last) && outermost(use.expansion).some(({ text }) => text === ";");
  return last === ";" || last === "{" || ((last === "}" || endsInMacro) && use.endsLine);
}

/** The first rule that applies decides. */
const RULES: readonly { name: string; applies(use: Use): boolean; verdict: Verdict }[] = [
  { name: "an expression or a statement", applies: (use) => !readsAsDeclarations(use.expansion), verdict: "stays" },
  { name: "an assertion", applies: isAssertion, verdict: "stays" },
  { name: "a function that only raises a warning", applies: raisesWarning, verdict: "stays" },
  { name: "a function with the name of a macro", applies: isPrototype, verdict: "stays" },
  { name: "a parameter's type", applies: (use) => use.scope === "parameters", verdict: "gives-type" },
  {
    name: "enum values",
    applies: (use) => use.scope === "enum" && (use.arguments !== undefined || isList(use.expansion)),
    verdict: "declares",
  },
  {
    name: "fields that only some builds have",
    applies: (use) => use.scope === "struct" && use.candidates.some(({ body }) => body === ""),
    verdict: "stays",
  },
  { name: "whole declarations", applies: isComplete, verdict: "declares" },
  { name: "the keyword of a type with a body", applies: opensTypeBody, verdict: "declares" },
  {
    name: "another name for a type or a function",
    applies: (use) => !use.arguments && !isList(use.expansion) && !isWholeStatement(use),
    verdict: "stays",
  },
  { name: "a type before a name", applies: precedesName, verdict: "gives-type" },
  { name: "an attribute behind parameters", applies: isTrailingAttribute, verdict: "stays" },
  { name: "a field whose name hangs on the build", applies: isRenamedField, verdict: "stays" },
  { name: "a name or a part of a declaration", applies: () => true, verdict: "declares" },
];

export const judge = (use: Use): Verdict => RULES.find((rule) => rule.applies(use))?.verdict ?? "stays";

/** As in `typedef PACKED_ENUM {` and `PACKED_STRUCT point {`. */
function opensTypeBody(use: Use): boolean {
  return TAG_KEYWORDS.has(lastText(use) ?? "") && (use.after?.text === "{" || use.afterNext?.text === "{");
}

function isTrailingAttribute({ before, after, expansion }: Use): boolean {
  if (!isGroup(before, "(") || isGroup(after, "(") || after?.text === "{") return false;
  return expansion[0]?.text !== "(" && !isList(expansion) && !expansion.some(({ text }) => TYPE_WORDS.has(text));
}

/** `int PRIVATE(count);` says more than either of the names that its branches give. */
function isRenamedField({ scope, name, before, expansion, candidates }: Use): boolean {
  const isField =
    before !== undefined && (scope === "struct" || scope === "field-declarator") && expansion.length === 1;
  return isField && looksLikeMacro(name) && new Set(candidates.map(({ body }) => body)).size > 1;
}

const isWholeStatement = ({ before, after, expansion }: Use): boolean =>
  !before && after?.text === ";" && expansion.length > 1;

/** These would change how the code behind the expansion is read. */
const STRAY_MARK = /^(?:[#'\\]|"(?:.*[^"])?)$/;
const DECLARATION_MARK = /^(?:[*()[\]{},;:=]|\.\.\.|"C"|)$/;

function readsAsDeclarations(tokens: readonly MacroToken[]): boolean {
  const position = new Position();
  let brackets = 0;
  const isSound = tokens.every(({ text }, index) => {
    const isFree = position.isInValue || (brackets > 0 && text !== "->") || tokens[index - 1]?.text === ":";
    position.pass(text);
    if (text === "(") brackets++;
    else if (text === ")") brackets--;
    if (STRAY_MARK.test(text)) return false;
    return isFree || DECLARATION_MARK.test(text) || (isName(text) && !STATEMENT_WORDS.has(text));
  });
  return isSound && brackets === 0 && tokens.some(({ text }) => isName(text) || text === "(" || text === "}");
}

/** Such a macro may declare an array of negative size, under a name that nobody uses. */
function isAssertion({ name, expansion }: Use): boolean {
  if (/assert|BUILD_BUG/i.test(name)) return !expansion.some(({ text }) => text === "," || text === "{");
  return outermost(expansion).some(({ text }) => /__(?:LINE|COUNTER)__/.test(text));
}

function raisesWarning({ candidates }: Use): boolean {
  return candidates.some(({ body }) => /__attribute__[\s(]+_*(?:warning|error)_*\s*\(/.test(body));
}

/** As in `int getc(FILE *in);`, where a macro of that name is only the quicker way to call the function. */
function isPrototype({ name, arguments: given, before, after, expansion }: Use): boolean {
  if (!given || !before || !endsType(before.text) || isGroup(after, "(") || after?.text === "*") return false;
  const isSurelyType = before.text === "*" || TYPE_WORDS.has(before.text) || !looksLikeMacro(before.text);
  if (!isSurelyType && looksLikeMacro(name)) return false;
  if (areParameters(given)) return true;
  const declared = expansion.find(({ text }) => isName(text));
  return declared !== undefined && !declared.isFromUse && !looksLikeMacro(name);
}

function precedesName({ after, afterNext }: Use): boolean {
  if (after?.type === "word" || after?.text === "*") return true;
  return isGroup(after, "(") && (isGroup(afterNext, "(") || after?.inner[0]?.text === "*");
}
