import { MAX_DEPTH } from "./declaration.js";
import { holdsOnlyLiterals } from "./declarator.js";
import { isGroup, type Token } from "./tokens.js";
import { ATTRIBUTES, isLinkageMacro, looksLikeMacro, QUALIFIERS, TAG_KEYWORDS, TYPE_WORDS } from "./words.js";

/** The tokens of one declaration. */
export interface Statement {
  /** Without the `;` or the function's body. */
  tokens: Token[];
  end: number;
  functionBody: Token | undefined;
  /** The index in `tokens` of a struct's, union's or enum's braces. */
  typeBodyAt: number | undefined;
  /** Declarations of its parameters stand between the brackets and the body. */
  isOldStyle: boolean;
}

const ACCESS_WORDS = new Set(["public", "protected", "private"]);

/** Cuts the tokens of a file or a struct's body into statements. `onCpp` hears of what only C++ has. */
export function splitStatements(tokens: Token[], onCpp: (token: Token) => void): Statement[] {
  const statements: Statement[] = [];

  const split = (level: Token[], depth: number): void => {
    for (let at = 0; at < level.length; ) {
      const token = level[at];
      if (!token) break;
      if (token.declaration) {
        statements.push({
          tokens: [token],
          end: token.end,
          functionBody: undefined,
          typeBodyAt: undefined,
          isOldStyle: false,
        });
        at++;
        continue;
      }
      if (isCpp(level, at)) onCpp(token);
      const blockAt = transparentBlockAt(level, at);
      if (blockAt !== undefined) {
        if (depth < MAX_DEPTH) split(level[blockAt]?.inner ?? [], depth + 1);
        at = blockAt + 1;
      } else if (ACCESS_WORDS.has(token.text) && level[at + 1]?.text === ":") at += 2;
      else if (token.text === ";" || token.text === "}" || isLinkageMacro(token.text)) at++;
      else at = readStatement(level, at, statements);
    }
  };
  split(tokens, 0);
  return statements;
}

function isCpp(tokens: Token[], at: number): boolean {
  const next = tokens[at + 1];
  switch (tokens[at]?.text) {
    case "template":
      return next?.text === "<";
    case "namespace":
      return next?.type === "word" || next?.text === "{";
    case "class":
    case "using":
      return next?.type === "word";
    default:
      return false;
  }
}

/** The index of the braces of `extern "C" {` or `namespace a::b {`. */
function transparentBlockAt(tokens: Token[], start: number): number | undefined {
  let at = start + 1;
  if (tokens[start]?.text === "extern" && tokens[at]?.type === "literal") at++;
  else if (tokens[start]?.text === "namespace") {
    while (at < start + MAX_DEPTH && (tokens[at]?.type === "word" || tokens[at]?.text === ":")) at++;
  } else return undefined;
  return tokens[at]?.text === "{" ? at : undefined;
}

/** Adds the statement that starts at `start`, and gives the index after it. */
function readStatement(tokens: Token[], start: number, statements: Statement[]): number {
  let onlyMacros = true;
  let hasValue = false;
  let keywordAt: number | undefined;
  let typeBodyAt: number | undefined;
  const add = (stop: number, end: number, functionBody?: Token): void => {
    statements.push({ tokens: tokens.slice(start, stop), end, functionBody, typeBodyAt, isOldStyle: false });
  };

  let at = start;
  for (let token = tokens[at]; token; token = tokens[++at]) {
    const { text } = token;
    if (at > start && onlyMacros && token.type === "word") {
      // A macro may stand twice in a row, but `state state;` is a type and a name.
      const isRepeat = text === tokens[start]?.text && (at > start + 1 || looksLikeMacro(text));
      if (token.isSetOff || isRepeat) break;
    }
    // In C, `struct namespace {` opens a type.
    const mayOpenBlock = at > start && keywordAt !== at - 1 && (text === "extern" || text === "namespace");
    if (mayOpenBlock && transparentBlockAt(tokens, at) !== undefined) break;
    if (text === ";" || (token.type === "rows" && onlyMacros)) {
      add(at, token.end);
      return at + 1;
    }
    if (text === "{" && !hasValue) {
      if (keywordAt === undefined || !isTypeHead(tokens.slice(keywordAt + 1, at))) {
        if (at > start || !joinOldStyleDefinition(statements, token)) add(at, token.end, token);
        return at + 1;
      }
      typeBodyAt ??= at - start;
      keywordAt = undefined;
      if (token.type === "mark") {
        add(at + 1, token.end);
        return at + 1;
      }
    } else if (text === "=") hasValue ||= tokens[at - 1]?.text !== "operator" && tokens[at - 2]?.text !== "operator";
    else if (TAG_KEYWORDS.has(text) || (text === "class" && tokens[at + 1]?.type === "word")) keywordAt = at;
    onlyMacros &&=
      isGroup(token, "(") || (token.type === "word" && (at === start ? !isKeyword(text) : looksLikeMacro(text)));
  }

  // A word that stands alone is a macro that marks what follows.
  if (at > start + 1) add(at, tokens[at - 1]?.end ?? 0);
  return at;
}

const MAX_OLD_STYLE_PARAMS = 32;

/** In `int f(a) int a; {…}` the statements since the brackets are part of the function whose body this is. */
function joinOldStyleDefinition(statements: Statement[], functionBody: Token): boolean {
  const recent = statements.slice(-MAX_OLD_STYLE_PARAMS);
  for (const [back, statement] of recent.reverse().entries()) {
    const { tokens } = statement;
    if (statement.functionBody || tokens[0]?.declaration?.body) break;
    const listAt = tokens.findIndex(
      (token, index) => isGroup(token, "(") && tokens[index + 1]?.type === "word" && token.inner[0]?.type === "word",
    );
    if (listAt < 0) continue;
    statements.length -= back + 1;
    statements.push({
      tokens: tokens.slice(0, listAt + 1),
      end: functionBody.end,
      functionBody,
      typeBodyAt: undefined,
      isOldStyle: true,
    });
    return true;
  }
  return false;
}

const isKeyword = (word: string): boolean => TYPE_WORDS.has(word) || QUALIFIERS.has(word) || TAG_KEYWORDS.has(word);

/** Whether braces after these tokens, which follow `struct`, are the struct's and not those of a function. */
function isTypeHead(head: Token[]): boolean {
  for (const [index, token] of head.entries()) {
    if (token.text === ":") return true;
    if (token.text === "*") return false;
    if (index <= 1 || !isGroup(token, "(")) continue;
    const before = head[index - 1]?.text ?? "";
    const isLast = index === head.length - 1;
    // Macros may follow the parameters too, as in `struct s f(int a) NOTHROW {`.
    const mayBeParams = isLast || (head[index - 2]?.type === "word" && !looksLikeMacro(before));
    if (mayBeParams && !ATTRIBUTES.has(before) && !holdsOnlyLiterals(token)) return false;
  }
  return true;
}
