import { BACKSLASH, isDigit, isSpace, isWordPart, NEWLINE, wordEnd } from "./characters.js";
import type { Extent } from "./extent.js";
import { BRANCHES, OPENS, type Preprocessed } from "./preprocessor.js";
import type { Scan } from "./scan.js";

/** A word, a literal, one punctuation mark, or a pair of brackets with all between. */
export interface Token extends Extent {
  type: "word" | "literal" | "mark" | "group";
  /** Of a group, the opening bracket. */
  text: string;
  /** What a group holds. */
  inner: Token[];
  /** A blank line, a doc comment or a `#define` stands before it. */
  isSetOff: boolean;
  conditions: readonly string[];
}

const NOTHING: Token[] = [];
const OPENER_OF = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);

/** The code of a file, outside comments, preprocessor lines and `#if 0`, with its brackets paired. */
export function tokenize(scanned: Scan, preprocessed: Preprocessed): Token[] {
  return pairBrackets(readTokens(scanned, preprocessed));
}

function readTokens(scanned: Scan, { conditionsAfter }: Preprocessed): Token[] {
  const { text, comments, literals, directives } = scanned;
  const tokens: Token[] = [];
  const branches = createBranchBalancer(tokens);
  let conditions: readonly string[] | undefined = [];
  let [commentIndex, literalIndex, directiveIndex] = [0, 0, 0];
  let lineBreaks = 0;
  let isSetOff = false;

  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (isSpace(code) || code === BACKSLASH) {
      if (code === NEWLINE && ++lineBreaks > 1) isSetOff = true;
      at++;
      continue;
    }
    lineBreaks = 0;
    if (isWordPart(code)) {
      const end = wordEnd(text, at);
      if (conditions) add(isDigit(code) ? "literal" : "word", at, end, conditions);
      at = end;
      continue;
    }

    while ((comments[commentIndex]?.start ?? at) < at) commentIndex++;
    while ((literals[literalIndex]?.start ?? at) < at) literalIndex++;
    const comment = comments[commentIndex];
    const literal = literals[literalIndex];
    const directive = directives[directiveIndex];
    if (comment?.start === at) {
      isSetOff ||= text[at + 2] === "!" || text[at + 2] === text[at + 1];
      at = comment.end;
    } else if (directive?.start === at) {
      isSetOff ||= directive.name === "define" || directive.name === "include";
      branches.meet(directive.name);
      conditions = conditionsAfter[directiveIndex++];
      at = directive.end;
    } else {
      const end = literal?.start === at ? literal.end : at + (text.startsWith("...", at) ? 3 : 1);
      if (conditions) add(literal?.start === at ? "literal" : "mark", at, end, conditions);
      at = end;
    }
  }
  return tokens;

  function add(type: Token["type"], start: number, end: number, conditions: readonly string[]): void {
    const token: Token = { start, end, type, text: text.slice(start, end), inner: NOTHING, isSetOff, conditions };
    tokens.push(token);
    if (type === "mark") branches.count(token.text);
    isSetOff = false;
  }
}

interface Branch {
  /** The bracket depth at the `#if`. */
  depthBefore: number;
  /** The number of tokens up to the last whole statement of this branch. */
  wholeUntil: number;
  /** The depth that an earlier branch left, if that one was not balanced. */
  depthAfter?: number;
}

/** Where several branches of one `#if` each open or close the same bracket, keeps only the first that does. */
function createBranchBalancer(tokens: Token[]): { count(mark: string): void; meet(directive: string): void } {
  const open: Branch[] = [];
  let depth = 0;

  const endBranch = (branch: Branch): void => {
    if (depth === branch.depthBefore) return;
    if (branch.depthAfter === undefined) branch.depthAfter = depth;
    else tokens.length = Math.min(tokens.length, branch.wholeUntil);
  };

  return {
    count(mark) {
      if (mark === "(" || mark === "{") depth++;
      else if (mark === ")" || mark === "}") depth--;
      const branch = open.at(-1);
      if (branch?.depthBefore === depth && (mark === ";" || mark === "}")) branch.wholeUntil = tokens.length;
    },
    meet(directive) {
      const branch = open.at(-1);
      if (OPENS.has(directive)) open.push({ depthBefore: depth, wholeUntil: tokens.length });
      else if (branch && BRANCHES.has(directive)) {
        endBranch(branch);
        depth = branch.depthBefore;
        branch.wholeUntil = tokens.length;
      } else if (branch && directive === "endif") {
        endBranch(branch);
        depth = branch.depthAfter ?? depth;
        open.pop();
      }
    },
  };
}

/** A bracket without a partner stays a mark, so that it costs only its own statement. */
function pairBrackets(flat: Token[]): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  const openerAtTop = (): Token | undefined => tokens[open.at(-1) ?? -1];

  for (const token of flat) {
    const wanted = token.type === "mark" ? OPENER_OF.get(token.text) : undefined;
    if (wanted === "{") while (open.length > 0 && openerAtTop()?.text !== "{") open.pop();
    const opener = wanted === undefined ? undefined : openerAtTop();
    if (opener && opener.text === wanted) {
      opener.type = "group";
      opener.end = token.end;
      opener.inner = tokens.splice((open.pop() ?? 0) + 1);
    } else {
      if (token.text === "(" || token.text === "[" || token.text === "{") open.push(tokens.length);
      tokens.push(token);
    }
  }
  return tokens;
}

export const isGroup = (token: Token | undefined, opener: string): boolean =>
  token?.type === "group" && token.text === opener;

/** The runs of tokens between commas. */
export function splitAtCommas(tokens: Token[]): Token[][] {
  const runs: Token[][] = [];
  let run: Token[] = [];
  for (const token of tokens) {
    if (token.text !== ",") run.push(token);
    else if (run.length > 0) {
      runs.push(run);
      run = [];
    }
  }
  if (run.length > 0) runs.push(run);
  return runs;
}

export const extentOf = (tokens: Token[]): Extent => ({ start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 });
