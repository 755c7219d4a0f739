import { onOneLine } from "./blank.js";
import { matchEnd } from "./characters.js";
import { type Cursor, skipBraces } from "./cursor.js";
import { createDeclaration, type Declaration, type Parameter, withoutStorage } from "./declaration.js";
import { isReserved, TYPE_WORDS } from "./words.js";

// Nine declarations in ten are `type name;` or `type name(type name, …)`, where no word can be mistaken for the name.
// These patterns read them without tokens. Whatever they refuse is left to the general reader, which must agree with
// them on all that they accept. Repeats are bounded, so that a failed match costs little.

/** No blank line, since that would set a macro apart from what follows. */
const LINE_BREAK = String.raw`\n[ \t]*`;
const GAP = String.raw`(?:[ \t]+|${LINE_BREAK})`;
const STARS = String.raw`(?:[ \t*]+(?:${LINE_BREAK})?|${LINE_BREAK})`;
const WORD = String.raw`[A-Za-z_]\w*`;
const QUALIFIERS = `(?:(?:const|volatile|static|extern|inline)${GAP}){0,4}`;
/** Captures the type's last word, unless it is a tag. */
const TYPE = `${QUALIFIERS}(?:(?:struct|union|enum) ${WORD}|(?:(?:unsigned|signed|long|short) ){0,4}(${WORD}))`;
const BEFORE_NAME = `${TYPE}${STARS}(?:const${STARS}){0,4}`;
const SIZES = String.raw`(?:\[[\w +*-]*\]){0,4}`;

/** Captures a leading macro, the type, the name, and the `(` of a function. */
const HEAD = new RegExp(
  String.raw`(?:${QUALIFIERS}(${WORD})${GAP})??${BEFORE_NAME}(${WORD})(?:${SIZES}(?: ?: ?\d+)?;| ?(\()\s*)`,
  "y",
);
const POINTER = String.raw`\(\*(${WORD})\) ?\(\w[\w\s*,]*\)`;
const PARAMETER = new RegExp(String.raw`(${BEFORE_NAME}(?:(${WORD})${SIZES}|${POINTER}))\s*(?:,\s*|(?=\)))`, "y");
const NO_PARAMETERS = /void\s*\)/y;
const ENDING = /\s*[;{]/y;
const STATIC = /\bstatic\b/;
const MAY_BE_LINKAGE = /_DECL|EXTERN_C/;

const isType = (word: string | undefined): boolean => word === undefined || TYPE_WORDS.has(word) || !isReserved(word);

/** The declaration that starts at `start`, if it has a plain shape. A field comes as a variable. */
export function readPlainDeclaration(
  cursor: Cursor,
  start: number,
  conditions: readonly string[],
): Declaration | undefined {
  HEAD.lastIndex = start;
  const head = HEAD.exec(cursor.text);
  if (!head) return undefined;
  const macro = head[1];
  const name = head[3] ?? "";
  const isFunction = head[4] !== undefined;
  if (!isType(head[2]) || isReserved(name) || MAY_BE_LINKAGE.test(head[0])) return undefined;
  if (macro !== undefined && (!isFunction || isReserved(macro))) return undefined;

  const declaration = createDeclaration(isFunction ? "function" : "variable", start, HEAD.lastIndex, conditions);
  declaration.name = name;
  if (STATIC.test(head[0])) declaration.isStatic = true;
  if (!isFunction) return declaration;
  declaration.returnType = withoutStorage(onOneLine(head[0].slice(0, head[0].lastIndexOf(name))));
  return finishFunction(cursor, declaration);
}

/** Reads on from the `(`, where the declaration ends so far. */
function finishFunction(cursor: Cursor, declaration: Declaration): Declaration | undefined {
  const { text } = cursor;
  const params: Parameter[] = [];
  const listEnd = readParameters(text, declaration.end, params);
  const headEnd = listEnd < 0 ? -1 : matchEnd(ENDING, text, listEnd);
  if (headEnd < 0) return undefined;
  const hasBody = text[headEnd - 1] === "{";
  const end = hasBody ? skipBraces(cursor, headEnd - 1) : headEnd;
  if (end < 0) return undefined;

  declaration.end = end;
  declaration.params = params;
  if (hasBody) declaration.body = { start: headEnd - 1, end };
  return declaration;
}

/** Fills `params`, and gives the end of the list; -1 if one of them is not plain. */
function readParameters(text: string, listStart: number, params: Parameter[]): number {
  for (let start = listStart; ; start = PARAMETER.lastIndex) {
    if (text[start] === ")") return start + 1;
    PARAMETER.lastIndex = start;
    const match = PARAMETER.exec(text);
    if (!match) return start === listStart ? matchEnd(NO_PARAMETERS, text, start) : -1;
    const written = match[1] ?? "";
    const name = match[3] ?? match[4] ?? "";
    if (!isType(match[2]) || isReserved(name)) return -1;
    params.push({ name, text: onOneLine(written), start, end: start + written.length });
  }
}
