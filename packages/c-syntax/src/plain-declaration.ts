import { onOneLine } from "./blank.js";
import { matchEnd } from "./characters.js";
import { type Cursor, skipBraces } from "./cursor.js";
import { createDeclaration, type Declaration, type Parameter, withoutStorage } from "./declaration.js";
import { isReserved, TYPE_WORDS } from "./words.js";

// Nine declarations in ten are `type name;` or `type name(type name, …)`, where no word can be mistaken for the name.
// These patterns read them without tokens. Whatever they refuse is left to the general reader, which must agree with
// them on all that they accept. Repeats are bounded, so that a failed match costs little.

/** No blank line, since that would set a macro apart from what follows. */
const GAP = String.raw`(?:[ \t]+(?:\n[ \t]*)?|\n[ \t]*)`;
const WORD = String.raw`[A-Za-z_]\w*\b`;
const BUILT_IN = String.raw`(?:${[...TYPE_WORDS].join("|")})\b`;
const QUALIFIERS = `(?:(?:const|volatile|static|extern|inline)${GAP}){0,4}`;
/** Captures the type's name, unless keywords give it. */
const TYPE = `${QUALIFIERS}(?:(?:struct|union|enum) ${WORD}|${BUILT_IN}(?: ${BUILT_IN}){0,3}|(${WORD}))`;
const STARS = String.raw`(?: const\b)?${GAP}?(?:\*{1,3}(?: ?const\b)?${GAP}?)?`;
const SIZES = String.raw`(?:\[[\w +*-]*\]){0,3}`;

const OBJECT = new RegExp(String.raw`${TYPE}${STARS}(${WORD})${SIZES}(?: ?: ?\d+)?;`, "y");
const FUNCTION = new RegExp(String.raw`${QUALIFIERS}(?:(${WORD})${GAP})??${TYPE}${STARS}(${WORD}) ?\(\s*`, "y");
const POINTER = String.raw`\(\*(${WORD})\) ?\(\w[\w\s*,]*\)`;
const PARAMETER = new RegExp(String.raw`(${TYPE}${STARS}(?:(${WORD})${SIZES}|${POINTER}))\s*(?:,\s*|(?=\)))`, "y");
const NO_PARAMETERS = /void\s*\)/y;
const ENDING = /\s*[;{]/y;

/** The declaration that starts at `start`, if it has a plain shape. A field comes as a variable. */
export function readPlainDeclaration(
  cursor: Cursor,
  start: number,
  conditions: readonly string[],
): Declaration | undefined {
  const { text } = cursor;
  OBJECT.lastIndex = start;
  const object = OBJECT.exec(text);
  if (!object) return readFunction(cursor, start, conditions);
  if (isReserved(object[1]) || isReserved(object[2])) return undefined;
  const variable = createDeclaration("variable", start, OBJECT.lastIndex, conditions);
  variable.name = object[2];
  if (STATIC.test(object[0])) variable.isStatic = true;
  return variable;
}

const STATIC = /\bstatic\b/;
const MAY_BE_LINKAGE = /_DECL|EXTERN_C/;

function readFunction(cursor: Cursor, start: number, conditions: readonly string[]): Declaration | undefined {
  const { text } = cursor;
  FUNCTION.lastIndex = start;
  const head = FUNCTION.exec(text);
  const name = head?.[3];
  if (!head || name === undefined || isReserved(head[1]) || isReserved(head[2]) || isReserved(name)) return undefined;
  if (MAY_BE_LINKAGE.test(head[0])) return undefined;

  const params: Parameter[] = [];
  const listEnd = readParameters(text, FUNCTION.lastIndex, params);
  const headEnd = listEnd < 0 ? -1 : matchEnd(ENDING, text, listEnd);
  if (headEnd < 0) return undefined;
  const hasBody = text[headEnd - 1] === "{";
  const end = hasBody ? skipBraces(cursor, headEnd - 1) : headEnd;
  if (end < 0) return undefined;

  const declaration = createDeclaration("function", start, end, conditions);
  const type = head[0].slice(0, head[0].lastIndexOf(name));
  declaration.name = name;
  declaration.params = params;
  declaration.returnType = withoutStorage(onOneLine(type));
  if (STATIC.test(type)) declaration.isStatic = true;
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
    const name = match[3] ?? match[4];
    if (isReserved(match[2]) || isReserved(name)) return -1;
    params.push({ name, text: onOneLine(match[1] ?? ""), start, end: start + (match[1] ?? "").length });
  }
}
